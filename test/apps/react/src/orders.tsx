import { useQuery } from "@tanstack/react-query";
import { observer } from "mobx-react-lite";
import { Link } from "react-router";
import { COLUMNS, loadOrders, loadStats } from "./api";
import { basket } from "./basket";
import type { Order } from "./models";

function Row({ order }: { order: Order }) {
  return (
    <li>
      <p>{order.describeOrder()}</p>
      <small>{COLUMNS.map((column) => order[column]).join(" ")}</small>
      <button onClick={() => basket.pick(order)}>Pick</button>
      <Link to={`/orders/${order.id}`}>Edit</Link>
    </li>
  );
}

export const Orders = observer(() => {
  const { data: orders = [] } = useQuery({ queryKey: ["orders"], queryFn: () => loadOrders() });
  const stats = useQuery({ queryKey: ["stats"], queryFn: loadStats });
  return (
    <>
      <h1>{stats.data}</h1>
      <ul>
        {orders.map((order) => (
          <Row key={order.id} order={order} />
        ))}
      </ul>
      <output>{basket.sum}</output>
    </>
  );
});
