import { useMutation, useQuery } from "@tanstack/react-query";
import { useForm } from "react-hook-form";
import { useParams } from "react-router";
import { loadOrders, saveOrder } from "./api";
import type { Delivery } from "./models";

export function Component() {
  const { orderId } = useParams();
  const { data: orders } = useQuery({ queryKey: ["orders"], queryFn: () => loadOrders() });
  const order = orders?.find(({ id }) => id === orderId);
  const { register, handleSubmit } = useForm<Delivery>({ values: order?.deliverTo });
  const save = useMutation({ mutationFn: saveOrder });
  if (!order) return null;

  const submit = handleSubmit(({ townName }) => {
    order.redirectTo(townName);
    save.mutate(order);
  });
  return (
    <form onSubmit={submit}>
      <input {...register("townName", { required: true })} />
      <button>Save</button>
      {save.data && <h2>Goes to {save.data.deliverTo.townName}</h2>}
    </form>
  );
}
