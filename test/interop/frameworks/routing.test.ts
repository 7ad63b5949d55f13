import express4 from 'express4'
import express5 from 'express5'
import Fastify5 from 'fastify5'
import Fastify511 from 'fastify511'
import { Hono } from 'hono4'
import Koa2 from 'koa2'
import Koa3 from 'koa3'
import { onExpress, onFastify, onHono, onKoa, testRouting } from '../../support/routing.ts'

testRouting([
  ['Express 4.18', onExpress(express4)],
  ['Express 5.0', onExpress(express5)],
  ['Koa 2.15', onKoa(Koa2)],
  ['Koa 3.0', onKoa(Koa3)],
  ['Hono 4.6', onHono(Hono)],
  ['Fastify 5.0', onFastify(Fastify5)],
  ['Fastify 5.11', onFastify(Fastify511)],
])
