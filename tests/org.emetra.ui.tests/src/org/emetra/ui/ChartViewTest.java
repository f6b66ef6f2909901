package org.emetra.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.IAxis;
import org.emetra.core.Text;
import org.emetra.method.Chart;
import org.emetra.method.Chart.Axis;
import org.emetra.ui.harness.TestWindow;
import org.emetra.ui.widgets.ChartView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartViewTest {
    private static final Axis AXIS = new Axis(Text.plain("x"), "kg");

    private final Shell shell = new Shell(Display.getDefault());
    private TestWindow window;
    private ChartView view;

    @BeforeEach
    void open(@TempDir Path folder) {
        window = new TestWindow(folder);
        shell.setLayout(new FillLayout());
        shell.setSize(600, 400);
        view = new ChartView(shell, window.workbench());
        shell.open();
    }

    @AfterEach
    void close() {
        shell.dispose();
        window.close();
    }

    private org.eclipse.swtchart.Chart draw(Chart chart) {
        view.setChart(chart).layout(true, true);
        Composite holder = (Composite) ((Composite) view.getChildren()[1]).getChildren()[0];
        window.waitUntil("the chart is made", () -> holder.getChildren().length > 0);
        return (org.eclipse.swtchart.Chart) holder.getChildren()[0];
    }

    /** The colour painted at these fractions of the plot area, from its top left. */
    private static RGB colorAt(org.eclipse.swtchart.Chart chart, double across, double down) {
        Point size = chart.getPlotArea().getSize();
        Image image = new Image(chart.getDisplay(), size.x, size.y);
        GC gc = new GC(image);
        Event paint = new Event();
        paint.gc = gc;
        chart.getPlotArea().getControl().notifyListeners(SWT.Paint, paint);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data.palette.getRGB(data.getPixel((int) (across * size.x), (int) (down * size.y)));
    }

    @Test
    void aMissingPointIsAGapAndNeverZero() {
        double[] x = {1, 2, 3, 4, 5};
        double[] y = {10, 11, Double.NaN, 13, 14};
        org.eclipse.swtchart.Chart drawn = draw(new Chart.Curves(
                "c", Text.EMPTY, AXIS, AXIS, List.of(new Chart.Series(Text.EMPTY, Chart.Style.LINE, x, y))));
        assertEquals(2, drawn.getSeriesSet().getSeries().length);
        assertTrue(drawn.getAxisSet().getYAxis(0).getRange().lower > 9);
    }

    @Test
    void barsThatLieStandBesideTheirOwnLabels() {
        org.eclipse.swtchart.Chart drawn = draw(new Chart.Bars(
                "b",
                Text.EMPTY,
                AXIS,
                List.of(Chart.Bar.of(Text.plain("the long one"), 10), Chart.Bar.of(Text.plain("the short one"), 1))));
        IAxis labels = drawn.getAxisSet().getXAxis(0);
        int longOne =
                labels.getPixelCoordinate(List.of(labels.getCategorySeries()).indexOf("the long one"));
        double down = longOne / (double) drawn.getPlotArea().getSize().y;
        assertEquals(Look.series(0).getRGB(), colorAt(drawn, 0.7, down));
        assertNotEquals(Look.series(0).getRGB(), colorAt(drawn, 0.7, 1 - down));
    }

    @Test
    void aFieldIsDeepestWhereItIsHighest() {
        double[] points = {0, 1};
        org.eclipse.swtchart.Chart drawn = draw(new Chart.Field(
                "f", Text.EMPTY, AXIS, AXIS, AXIS, points, points, new double[][] {{0, 9}, {4, 0}}));
        assertTrue(colorAt(drawn, 0.8, 0.8).green < colorAt(drawn, 0.2, 0.2).green);
        assertTrue(colorAt(drawn, 0.2, 0.2).green < colorAt(drawn, 0.2, 0.8).green);
    }
}
