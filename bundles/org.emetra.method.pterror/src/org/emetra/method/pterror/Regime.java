package org.emetra.method.pterror;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.emetra.core.Text;
import org.emetra.formula.Term;
import org.emetra.method.Model;
import org.emetra.method.Option;
import org.emetra.method.Readings;

/** How a tunnel dilutes the exhaust from mode to mode. */
enum Regime {
    D1("D1", Text.of("constant flow (CVS)", "стала витрата (CVS)")),
    D2("D2", Text.of("constant flow, cooled", "стала витрата, з охолодженням")),
    D3("D3", Text.of("constant dilution ratio", "сталий коефіцієнт розбавлення")),
    D4("D4", Text.of("constant ratio, cooled", "сталий коефіцієнт, з охолодженням")),
    D4_REGULATED("D4*", Text.of("D4 held at the base temperatures", "D4 з підтриманням базових температур"));

    static final Option SETTING = setting();

    final String symbol;
    private final Text meaning;

    Regime(String symbol, Text meaning) {
        this.symbol = symbol;
        this.meaning = meaning;
    }

    private static Option setting() {
        Option option = Option.choice("tunnel_regime", Text.of("Regime of the tunnel", "Режим розбавлення в тунелі"));
        for (Regime regime : values()) {
            option = option.or(regime.value(), regime.title());
        }
        return option;
    }

    private String value() {
        return symbol.toLowerCase(Locale.ROOT);
    }

    /** Fit for a file name. */
    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Text title() {
        return Text.plain("{0}, {1}").with(symbol, meaning);
    }

    boolean hasConstantFlow() {
        return this == D1 || this == D2;
    }

    /** Whether cooling lets it dilute less, and so collect more. */
    boolean isCooled() {
        return this != D1 && this != D3;
    }

    /** Whether its second factor is the cooling, and not the highest temperature at the filter. */
    boolean variesCooling() {
        return this == D2 || this == D4;
    }

    /** The setting, or else the uncooled regime that the test's flows are nearer to. */
    static Regime of(Readings in, Model out, Term flow, Term ratio) {
        return Stream.of(values())
                .filter(regime -> in.is(SETTING, regime.value()))
                .findFirst()
                .orElseGet(() -> {
                    Regime nearer = spread(ratio) < spread(flow) ? D3 : D1;
                    out.note(Text.of(
                                    "tunnel_regime is not set, so going by the flows it is taken as {0}.",
                                    "tunnel_regime не задано, тому за витратами прийнято {0}.")
                            .with(nearer.title()));
                    return nearer;
                });
    }

    private static double spread(Term column) {
        double[] values = column.values();
        return Arrays.stream(values).max().orElse(1)
                / Arrays.stream(values).min().orElse(1);
    }
}
