package org.emetra.ui.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.emetra.core.Text;
import org.emetra.method.Chart;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Look.Type;
import org.emetra.ui.Workbench;
import org.emetra.ui.internal.charts.Plot;

/** Any {@link Chart} under its title, with a link that exports it. */
public final class ChartView extends Composite {
    private final Label title;
    private final Plot plot;
    private Optional<Chart> chart = Optional.empty();

    public ChartView(Composite parent, Workbench workbench) {
        super(parent, SWT.NONE);
        setBackground(parent.getBackground());
        Forms.wide(this);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 0, 8, 0)
                .spacing(14, 4)
                .applyTo(this);
        Composite top = new Composite(this, SWT.NONE);
        top.setBackground(getBackground());
        top.setLayout(new TitleLayout());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(top);
        title = Forms.label(top, Text.EMPTY, Type.STRONG, Tone.TEXT);
        Forms.link(top, Exports.TITLE, () -> chart.ifPresent(shown -> Exports.chart(workbench, shown)));
        plot = new Plot(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, SWT.DEFAULT).applyTo(plot);
    }

    /** On a {@link ScrollPage}, reflow the page afterwards. */
    public ChartView setChart(Chart shown) {
        if (!chart.equals(Optional.of(shown))) {
            chart = Optional.of(shown);
            Forms.setText(title, shown.title());
            plot.show(shown);
        }
        return this;
    }

    public Optional<Chart> chart() {
        return chart;
    }
}
