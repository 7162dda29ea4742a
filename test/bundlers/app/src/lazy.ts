import { typeAdapter } from "modelwire";
import { type Person, Plan, Rank } from "./person";

interface Receipt {
  /** @json "paid_by" */
  paidBy: Person;
}

export function describePerson(person: Person): string {
  const receipt = typeAdapter<Receipt>().toJson({ paidBy: person });
  const isPro = person.billingPlan === Plan.Pro && person.jobRank === Rank.Senior;
  return [person.nickName, person.gradYear, isPro, receipt.slice(0, 23)].join(" ");
}
