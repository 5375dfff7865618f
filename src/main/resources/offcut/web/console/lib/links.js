// The console's own addresses. Ids stand in parameters, where any text is safe.
import { query } from './api.js';

export const links = {
  overview: () => '#/',
  material: (id) => `#/material${query({ id })}`,
  orders: (q) => `#/orders${query({ q })}`,
  order: (id) => `#/order${query({ id })}`,
  newOrder: (material) => `#/enter${query({ material })}`,
  amend: (amend) => `#/enter${query({ amend })}`,
  access: () => '#/access',
  book: () => '#/book',
  purchases: () => '#/purchases',
  lot: (id) => `#/lot${query({ id })}`,
  rejections: () => '#/rejections',
  saw: (plan) => `#/saw${query({ plan })}`,
};
