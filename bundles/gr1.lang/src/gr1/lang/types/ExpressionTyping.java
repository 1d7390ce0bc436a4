package gr1.lang.types;

import gr1.lang.model.ArrayLiteral;
import gr1.lang.model.Call;
import gr1.lang.model.Chain;
import gr1.lang.model.Conditional;
import gr1.lang.model.Eventually;
import gr1.lang.model.Expression;
import gr1.lang.model.Fold;
import gr1.lang.model.FoldOperator;
import gr1.lang.model.Group;
import gr1.lang.model.Infix;
import gr1.lang.model.Match;
import gr1.lang.model.Member;
import gr1.lang.model.Membership;
import gr1.lang.model.Monitor;
import gr1.lang.model.Named;
import gr1.lang.model.NumberLiteral;
import gr1.lang.model.Parameter;
import gr1.lang.model.Pattern;
import gr1.lang.model.Predicate;
import gr1.lang.model.Prefix;
import gr1.lang.model.Quantified;
import gr1.lang.model.Reference;
import gr1.lang.model.Temporal;
import gr1.lang.model.Unary;
import gr1.lang.model.VariableDeclaration;
import gr1.lang.scope.Document;
import gr1.lang.scope.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The typing rule of each kind of expression. */
record ExpressionTyping(
    Document document, Problems report, Typing typing, TypeCompatibility types) {
  Type infer(Expression expression) {
    if (expression instanceof Reference reference) {
      return reference(reference);
    } else if (expression instanceof Chain chain) {
      return chain(chain);
    } else if (expression instanceof Group group) {
      return typing.of(group.getInner());
    } else if (expression instanceof Unary unary) {
      return unary(unary);
    } else if (expression instanceof NumberLiteral) {
      return Type.INTEGER;
    } else if (expression instanceof Call call) {
      return call(call);
    } else if (expression instanceof Fold fold) {
      return fold(fold);
    } else if (expression instanceof Conditional conditional) {
      types.expect(conditional.getCondition(), Type.BOOLEAN);
      Expression then = conditional.getThen();
      Expression otherwise = conditional.getOtherwise();
      return then == null || otherwise == null
          ? Type.UNKNOWN
          : scalar(then, types.common(List.of(then, otherwise)));
    } else if (expression instanceof ArrayLiteral array) {
      Type cell = types.common(array.getCells());
      return typing.array(array, cell, 1, cell.text() + "[" + array.getCells().size() + "]");
    } else if (expression instanceof Quantified quantified) {
      expectScalar(quantified.getVariable());
      types.expect(quantified.getBody(), Type.BOOLEAN);
    } else if (expression instanceof Membership membership) {
      membership(membership);
    } else if (expression instanceof Eventually f) {
      report.add(f, TypeErrors.strayEventually(document.syntaxOf(f), f));
      types.expect(f.getOperand(), Type.BOOLEAN);
    } else if (expression instanceof Temporal temporal) {
      report.add(temporal, TypeErrors.strayMode(document.syntaxOf(temporal), temporal));
    } else if (expression instanceof Match) {
      report.error(
          expression,
          "A regular expression must be all of its constraint: 'G regexp(r)' or 'GF regexp(r)'.");
    }
    return Type.BOOLEAN;
  }

  /** Reports an error if a variable of a quantifier or a constraint ranges over arrays. */
  void expectScalar(@Nullable Parameter variable) {
    if (variable != null && typing.of(variable) instanceof Type.Array array) {
      String message = "'%s' cannot range over the arrays %s. Let it range over their indices.";
      report.error(variable, message.formatted(variable.getName(), array.text()));
    }
  }

  /** Checks the arguments of a predicate or a pattern. */
  void arguments(Call call, List<Parameter> parameters) {
    List<Expression> arguments = call.getArguments();
    if (arguments.size() != parameters.size()) {
      String names =
          String.join(", ", parameters.stream().limit(12).map(Parameter::getName).toList());
      String message = "'%s(%s)' takes %s, not %d.";
      String count = parameters.size() + (parameters.size() == 1 ? " argument" : " arguments");
      report.error(call, message.formatted(call.getName(), names, count, arguments.size()));
      arguments.forEach(typing::of);
      return;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Type type = typing.of(parameters.get(i));
      if (types.expect(arguments.get(i), type) && type instanceof Type.Array) {
        report.warning(
            arguments.get(i),
            "Passing a whole array is older usage, which Spectra now refuses. To suit both, pass the cells or an index.");
      }
    }
  }

  private Type reference(Reference reference) {
    Named declaration = typing.resolve(reference);
    List<Expression> indices = reference.getIndices();
    indices.forEach(index -> types.expect(index, Type.INTEGER));
    boolean global = declaration instanceof VariableDeclaration || declaration instanceof Monitor;
    if (global && document.isInPattern(reference)) {
      String message = "A pattern cannot see the variable '%s'. Pass it as an argument.";
      return typing.error(reference, message.formatted(reference.getName()));
    }
    Type type = typing.through(reference, declaration);
    if (indices.isEmpty() || type instanceof Type.Unknown) {
      return type;
    } else if (type instanceof Type.Array array && indices.size() <= array.dimensions()) {
      return array.indexed(indices.size());
    }
    String takes = type instanceof Type.Array array ? "only " + array.dimensions() : "no";
    String what = "'" + reference.getName() + "' is " + TypeErrors.described(type);
    return typing.error(reference, what + ", which takes " + takes + " index.");
  }

  private Type chain(Chain chain) {
    List<Expression> operands = chain.getOperands();
    if (chain.getOperators().isEmpty() || operands.size() < 2) {
      return Type.UNKNOWN;
    }
    Infix operator = chain.getOperators().get(0);
    if (operator == Infix.EQUAL || operator == Infix.UNEQUAL) {
      // In '1 = p' the number is what is wrong.
      boolean swap = operands.get(0) instanceof NumberLiteral && typing.isBoolean(operands.get(1));
      scalar(
          operands.get(0),
          types.common(swap ? List.of(operands.get(1), operands.get(0)) : operands));
      return Type.BOOLEAN;
    }
    List<Type> sides =
        Operators.compares(operator) ? operands.stream().map(typing::of).toList() : List.of();
    if (sides.stream()
        .anyMatch(side -> side instanceof Type.Enumeration || side instanceof Type.Values)) {
      Type common = types.common(operands);
      if (!(common instanceof Type.Unknown)
          && sides.stream().noneMatch(Type.Unknown.class::isInstance)) {
        typing.orders().settle(chain, common, sides);
      }
      return Type.BOOLEAN;
    }
    boolean numeric = Operators.takesValues(operator);
    boolean sound = true;
    for (Expression operand : operands) {
      sound &= types.expect(operand, numeric ? Type.INTEGER : Type.BOOLEAN);
    }
    return !sound ? Type.UNKNOWN : Operators.computes(operator) ? Type.INTEGER : Type.BOOLEAN;
  }

  private Type unary(Unary unary) {
    if (unary.getOperator() == Prefix.NEXT) {
      return typing.of(unary.getOperand());
    }
    Type type = unary.getOperator() == Prefix.NEGATE ? Type.INTEGER : Type.BOOLEAN;
    return types.expect(unary.getOperand(), type) ? type : Type.UNKNOWN;
  }

  private Type call(Call call) {
    Named callee = typing.resolve(call);
    if (callee instanceof Predicate predicate) {
      arguments(call, predicate.getParameters());
      return typing.through(call, predicate);
    }
    call.getArguments().forEach(typing::of);
    if (callee instanceof Pattern) {
      report.error(
          call,
          "'"
              + call.getName()
              + "' is a pattern, so its call must be a whole assumption or guarantee. To repeat it, give that a parameter, as in 'guarantee name{Int(0..3) i}: ...'.");
    }
    return Type.UNKNOWN;
  }

  private Type fold(Fold fold) {
    Type type = typing.of(fold.getArray());
    FoldOperator operator = fold.getOperator();
    boolean logical = operator == FoldOperator.ALL || operator == FoldOperator.ANY;
    Type result = logical ? Type.BOOLEAN : Type.INTEGER;
    if (type instanceof Type.Array array && array.dimensions() == 1) {
      boolean counts = operator == FoldOperator.SUM && array.cell() instanceof Type.Bool;
      if (counts || TypeCompatibility.fits(array.cell(), result)) {
        return result;
      }
    } else if (type instanceof Type.Unknown) {
      return result;
    }
    String message = "'.%s' needs an array of %ss with one dimension, but %s is %s.";
    String quoted = document.syntaxOf(fold).quote(fold.getArray());
    return typing.error(
        fold,
        message.formatted(
            operator.getLiteral(), result.text(), quoted, TypeErrors.described(type)));
  }

  private void membership(Membership membership) {
    Expression element = membership.getElement();
    Type type = scalar(element, typing.of(element));
    for (Member member : membership.getMembers()) {
      if (member.getLast() == null) {
        types.expect(member.getValue(), type instanceof Type.Values ? Type.UNKNOWN : type);
      } else if (!isNumeral(member.getValue()) || !isNumeral(member.getLast())) {
        report.error(
            member,
            "In a set, '-' stands between two numbers, as in '2-5'. Put a difference in parentheses.");
      } else {
        types.expect(element, Type.INTEGER);
      }
    }
  }

  private static boolean isNumeral(Expression expression) {
    return expression instanceof NumberLiteral
        || (expression instanceof Unary unary
            && unary.getOperator() == Prefix.NEGATE
            && unary.getOperand() instanceof NumberLiteral);
  }

  private Type scalar(Expression expression, Type type) {
    if (!(type instanceof Type.Array)) {
      return type;
    }
    String quoted = document.syntaxOf(expression).quote(expression);
    String message =
        "%s is %s, but a single value is needed here. Pick a cell, or use a quantifier.";
    return typing.error(expression, message.formatted(quoted, TypeErrors.described(type)));
  }
}
