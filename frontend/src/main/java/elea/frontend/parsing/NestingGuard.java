package elea.frontend.parsing;

import elea.frontend.source.Limit;
import java.util.BitSet;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Stops a parser at {@link Limit#NESTING}, before its recursion can fill the stack. */
public final class NestingGuard implements ParseTreeListener {
    private final BitSet nesting = new BitSet();
    private int depth;

    /** Takes the indices of rules, at least one on each cycle of the grammar, that count as a level. */
    public NestingGuard(int... rules) {
        for (int rule : rules) {
            nesting.set(rule);
        }
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {
        DeepStack.checkpoint();
        if (nesting.get(rule.getRuleIndex()) && depth++ > Limit.NESTING.maximum()) {
            Limit.NESTING.check(depth, Tokens.span(rule.getStart()));
        }
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
        if (nesting.get(rule.getRuleIndex())) {
            depth--;
        }
    }

    @Override
    public void visitTerminal(TerminalNode node) {}

    @Override
    public void visitErrorNode(ErrorNode node) {}
}
