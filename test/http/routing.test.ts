// test/interop/frameworks runs the same property on the oldest supported releases.
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { Hono as Hono5 } from 'hono5'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import { onExpress, onFastify, onHono, onKoa, onNest, testRouting } from '../support/routing.ts'
import { nestOnExpress, nestOnFastify } from '../support/routing-nest.ts'

testRouting([
  ['Express 4', onExpress(express4)],
  ['Express 5', onExpress(express5)],
  ['Koa 2', onKoa(Koa2)],
  ['Koa 3', onKoa(Koa3)],
  ['Hono 4', onHono(Hono)],
  ['Hono 5', onHono(Hono5)],
  ['Fastify 5', onFastify(Fastify)],
  ['Nest on Express', onNest(nestOnExpress)],
  ['Nest on Fastify', onNest(nestOnFastify)],
])
