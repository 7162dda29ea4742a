import { makeAutoObservable } from "mobx";
import type { Order } from "./models";

class Basket {
  picked: Order[] = [];

  constructor() {
    makeAutoObservable(this);
  }

  get sum(): number {
    return this.picked.reduce((sum, order) => sum + order.totalCents, 0);
  }

  pick(order: Order): void {
    this.picked.push(order);
  }
}

export const basket = new Basket();
