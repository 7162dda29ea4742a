export interface Hooks {
  afterLoad(): string; // kept afterLoad: outside-type
}

export interface Vendor {
  vendorRef: string; // kept vendorRef: outside-type
}

/** The comment of a declaration does not count either: freeInComment: no. */
export interface Session {
  paymentState: string; // kept paymentState: declarations
}
