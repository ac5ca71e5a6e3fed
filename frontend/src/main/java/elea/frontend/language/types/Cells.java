package elea.frontend.language.types;

import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.List;

/** Lays out the cells of a variable in one space. */
public final class Cells {
    private final Space space;
    private final List<Variable.Cell> cells = new ArrayList<>();
    private final List<Type.Channel> channels = new ArrayList<>();

    private Cells(String name, Type type, Space space) {
        this.space = space;
        add(name, type);
    }

    /** An integer starts at the value of its range that is nearest to 0. */
    public static List<Variable.Cell> of(String name, Type type, Space space) {
        return new Cells(name, type, space).cells;
    }

    /** The type of each cell that is a channel. */
    public static List<Type.Channel> channels(Type type) {
        return new Cells("", type, Space.CHANNEL).channels;
    }

    private void add(String name, Type type) {
        if (type.size().in(space) > 0) {
            type.accept(new Part(name));
        }
    }

    private final class Part implements Type.Visitor<Void> {
        private final String name;

        Part(String name) {
            this.name = name;
        }

        @Override
        public Void range(Type.Range range) {
            return cell(range.min(), range.max());
        }

        @Override
        public Void channel(Type.Channel channel) {
            channels.add(channel);
            return cell(0, 0);
        }

        @Override
        public Void simple(Type.Simple simple) {
            return cell(0, 0);
        }

        @Override
        public Void array(Type.Array array) {
            for (long i = array.indices().min(); i <= array.indices().max(); i++) {
                add(name + "[" + i + "]", array.element());
            }
            return null;
        }

        @Override
        public Void struct(Type.Struct struct) {
            for (Type.Field field : struct.fields()) {
                add(name + "." + field.name(), field.type());
            }
            return null;
        }

        private Void cell(int min, int max) {
            cells.add(new Variable.Cell(name, min, max, Math.max(min, Math.min(max, 0))));
            return null;
        }
    }
}
