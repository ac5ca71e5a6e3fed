package elea.cli.text;

import elea.api.Plan;
import elea.cli.terminal.Output;
import elea.cli.terminal.Output.Style;
import elea.cli.terminal.Table;
import elea.cli.terminal.Words;

/** Shows a plan, with the reason for each choice. */
final class PlanText {
    private static final String INDENT = "  ";

    private PlanText() {}

    static void print(String property, Plan plan, Output out) {
        out.print(Style.STRONG, "plan").line("  " + Words.oneLine(property));
        out.line(INDENT + "looks for: " + plan.question());
        out.line(INDENT + "needs: " + String.join(", ", plan.needs()));
        Table table = new Table("lll");
        table.between("uses:", Style.STRONG);
        for (Plan.Part part : plan.parts()) {
            table.row(INDENT + part.role(), part.name(), part.reason());
            table.row("", "", "preserves " + String.join(", ", part.preserves()));
        }
        if (!plan.declined().isEmpty()) {
            table.between("declines:", Style.STRONG);
        }
        for (Plan.Declined part : plan.declined()) {
            table.row(INDENT + part.role(), part.name(), part.reason());
        }
        table.print(out, INDENT);
    }
}
