import { COLUMNS, type Costs } from './verify.ts'

const [LEFT, BAR_AREA, ROW, GAP] = [190, 440, 22, 34]

/** A bar chart of CPU per request, as SVG. */
export function chart(cases: Record<string, Costs>): string {
  const longest = Math.max(...Object.values(cases).flatMap((costs) => COLUMNS.map((name) => costs[name].cpu)))
  const shapes = [
    `<text x="12" y="24" font-size="15" font-weight="bold">CPU per request on Node ${process.versions.node} (shorter is better)</text>`,
    '<text x="12" y="44">epop checks for replay. The two peers do not.</text>',
  ]
  let y = 42
  for (const [title, costs] of Object.entries(cases)) {
    y += GAP
    shapes.push(`<text x="12" y="${y}" font-weight="bold">${title}</text>`)
    for (const name of COLUMNS) {
      y += ROW
      const width = Math.round((costs[name].cpu / longest) * BAR_AREA)
      const fill = name.startsWith('epop') ? '#0969da' : name === 'bare verify' ? '#d0d7de' : '#8c959f'
      shapes.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LEFT}" y="${y - 13}" width="${width}" height="17" fill="${fill}"/>`,
        `<text x="${LEFT + width + 6}" y="${y}">${Math.round(costs[name].cpu)} µs</text>`,
      )
    }
  }
  const size = `width="${LEFT + BAR_AREA + 70}" height="${y + 18}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#1f2328">
<rect ${size} fill="#fff"/>
${shapes.join('\n')}
</svg>
`
}
