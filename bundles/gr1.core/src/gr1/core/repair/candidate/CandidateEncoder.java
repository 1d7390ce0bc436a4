package gr1.core.repair.candidate;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.RetainedBdds;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Definition;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import java.util.HashMap;
import java.util.Map;

/**
 * Encodes written formulas. Thousands of candidates are made of a few hundred comparisons and
 * definitions, so each of those is encoded once.
 */
final class CandidateEncoder {
  private final Encoding encoding;
  private final BddManager bdds;
  private final RetainedBdds retained;
  private final Map<Expr, Bdd> atoms = new HashMap<>();

  CandidateEncoder(Encoding encoding) {
    this.encoding = encoding;
    bdds = encoding.bdds();
    retained = bdds.retained();
  }

  Bdd encode(Expr written) {
    if (written instanceof Expr.Not not) {
      return encode(not.operand()).not();
    } else if (written instanceof Expr.Next next) {
      return encode(next.operand()).next();
    } else if (written instanceof Expr.And) {
      return bdds.and(written.operands().stream().map(this::encode).toList());
    } else if (written instanceof Expr.Or) {
      return bdds.or(written.operands().stream().map(this::encode).toList());
    } else if (written instanceof Expr.Binary binary && binary.operator() == Operator.IMPLIES) {
      return encode(binary.left()).imp(encode(binary.right()));
    } else if (written instanceof Expr.Binary binary && binary.operator() == Operator.IFF) {
      return encode(binary.left()).iff(encode(binary.right()));
    }
    return atoms.computeIfAbsent(
        written,
        atom -> bdds.scoped(() -> retained.keep(encoding.encode(Definition.unfold(atom)))));
  }
}
