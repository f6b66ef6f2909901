package org.emetra.ui.internal.charts;

import static org.emetra.ui.Look.tr;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.emetra.method.Chart;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Look.Type;
import org.emetra.ui.widgets.Ink;

/** An SWTChart with its legend. The chart is made when it first comes into sight, for that is the costly part. */
public final class Plot extends Composite {
    private final Legend legend;
    private final Composite holder;
    private Optional<Axes> axes = Optional.empty();
    private Optional<Drawing> drawing = Optional.empty();

    public Plot(Composite parent) {
        super(parent, SWT.NONE);
        setBackground(Look.color(Tone.PAGE));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        holder = new Composite(this, SWT.NONE);
        holder.setBackground(Look.color(Tone.PAGE));
        holder.setLayout(new FillLayout());
        legend = new Legend(this);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(legend);
        holder.addListener(SWT.Paint, event -> {
            if (axes.isEmpty()) {
                getDisplay().asyncExec(this::createChart);
            }
        });
    }

    public void show(Chart chart) {
        Drawing made = switch (chart) {
            case Chart.Curves curves -> new CurvesDrawing(curves);
            case Chart.Bars bars -> new BarsDrawing(bars);
            case Chart.Field field -> new FieldDrawing(field);
        };
        drawing = Optional.of(made);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, (int) (made.heightInLines() * Ink.extent(this, Type.SMALL, "Ag").y))
                .applyTo(holder);
        legend.setEntries(made.legend());
        axes.ifPresent(shown -> shown.draw(made));
    }

    /** Whether half a page would leave the chart too little room beside its labels. */
    public static boolean needsWidth(Chart chart) {
        return chart instanceof Chart.Bars bars
                && (bars.bars().size() > 20
                        || bars.bars().stream().anyMatch(bar -> tr(bar.label()).length() > 32));
    }

    /** Makes the chart now, whether or not it is in sight. */
    public void createChart() {
        if (!isDisposed() && axes.isEmpty() && drawing.isPresent()) {
            axes = Optional.of(new Axes(holder));
            holder.layout();
            axes.orElseThrow().draw(drawing.orElseThrow());
        }
    }
}
