package gr1.benchmark;

import gr1.core.spec.Specification;

/** A family of four-phase bus arbiters, with two bits for each client and an owner's number. */
final class Arbiters {
  private static final String TEXT =
      """
      module Arbiter
      define N := %d;
      type Client = Int(0..N - 1);
      env boolean[N] request;
      env boolean ready;
      sys boolean[N] grant;
      sys Client owner;
      asm ini !request.any;
      asm holds{Client i}: G (request[i] != grant[i]) -> (next(request[i]) = request[i]);
      asm releases{Client i}: GF !(request[i] & grant[i]);
      gar ini !grant.any;
      gar exclusive{Client i}: alw grant[i] -> owner = i;
      gar waits: G !ready -> next(owner) = owner;
      gar keeps{Client i}: G (request[i] = grant[i]) -> (next(grant[i]) = grant[i]);
      gar serves{Client i}: GF request[i] = grant[i];
      """;

  private Arbiters() {}

  /** It is realizable exactly if the bus is ready again and again. */
  static Specification of(int clients, boolean realizable) {
    return Sample.specification(text(clients, realizable));
  }

  static String text(int clients, boolean realizable) {
    return TEXT.formatted(clients) + (realizable ? "asm GF ready;\n" : "");
  }
}
