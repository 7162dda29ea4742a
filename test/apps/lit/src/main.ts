import { Router } from "@lit-labs/router";
import { html, LitElement } from "lit";
import { customElement } from "lit/decorators.js";
import "./order-list";

@customElement("shop-app")
export class ShopApp extends LitElement {
  private router = new Router(this, [
    { path: "/", render: () => html`<order-list></order-list>` },
    {
      path: "/orders/:orderId",
      enter: async () => Boolean(await import("./order-form")),
      render: ({ orderId }) => html`<order-form .orderId=${orderId}></order-form>`,
    },
  ]);

  render() {
    return this.router.outlet();
  }
}

document.querySelector("#app")!.append(new ShopApp());
