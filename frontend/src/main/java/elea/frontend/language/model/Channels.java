package elea.frontend.language.model;

import elea.frontend.language.code.Context;
import elea.frontend.language.code.Expressions;
import elea.frontend.language.code.Names;
import elea.frontend.language.code.Values;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Cells;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of all channel variables, by their numbers, and their priorities. */
final class Channels {
    /** One cell, under a name such as {@code go[2]}. */
    record Channel(String name, boolean urgent, boolean broadcast, Span span) {}

    private final List<Channel> cells = new ArrayList<>();
    private final Map<Integer, Integer> levels = new HashMap<>();
    private int defaultLevel;
    private @Nullable Span order;

    int count() {
        return cells.size();
    }

    Channel get(int number) {
        return cells.get(number);
    }

    /** Adds the channels of a variable, and gives a placeholder for them that is in no network. */
    Variable add(String name, Type type, Span span) {
        Limit.ARRAY_CELLS.check((long) cells.size() + type.size().channels(), span);
        Variable variable =
                new Variable(name, Variable.Kind.CONSTANT, cells.size(), Cells.of(name, type, Space.CHANNEL), span);
        List<Type.Channel> types = Cells.channels(type);
        for (int i = 0; i < types.size(); i++) {
            cells.add(new Channel(
                    variable.cells().get(i).name(),
                    types.get(i).urgent(),
                    types.get(i).broadcast(),
                    span));
        }
        return variable;
    }

    boolean mayBeUrgent(ExpandedProcess.Synchronisation synchronisation) {
        for (ExpandedProcess.Case one : synchronisation.cases()) {
            if (get(one.channel().place(Space.CHANNEL).base()).urgent()) {
                return true;
            }
        }
        return false;
    }

    /** The priority of a channel above that of an internal edge. */
    int priority(int number) {
        return levels.getOrDefault(number, defaultLevel) - defaultLevel;
    }

    /** Takes the priority declaration. If it does not name {@code default}, that is its lowest level. */
    void prioritise(Context context, Declaration.ChannelPriority declaration) {
        if (order != null) {
            throw new InputException(
                    declaration.span(),
                    "the priorities of channels are declared twice",
                    "the first declaration is at " + order);
        }
        order = declaration.span();
        for (int level = 0; level < declaration.levels().size(); level++) {
            for (Term term : declaration.levels().get(level)) {
                if (term instanceof Term.Name name && name.text().equals("default")) {
                    defaultLevel = level;
                } else {
                    place(context.readOnly("a priority"), term, level);
                }
            }
        }
    }

    private void place(Context context, Term term, int level) {
        Value value = Expressions.value(context, term);
        if (!(value instanceof Value.Ref ref) || ref.type().size().channels() == 0) {
            throw Values.mismatch(value, "a channel", term.span());
        }
        int first = Names.fixed(context, ref).place(Space.CHANNEL).base();
        for (int number = first; number < first + ref.type().size().channels(); number++) {
            Integer earlier = levels.put(number, level);
            if (earlier != null && earlier != level) {
                throw new InputException(
                        term.span(), "the channel `" + get(number).name() + "` is given two priorities", null);
            }
        }
    }
}
