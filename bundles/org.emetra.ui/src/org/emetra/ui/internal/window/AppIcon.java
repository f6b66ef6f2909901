package org.emetra.ui.internal.window;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The application's icon, a bell curve on a tile, drawn at whatever size is asked for. */
public final class AppIcon {
    private AppIcon() {}

    static Image[] sizes(Shell owner) {
        Image[] images = IntStream.of(16, 32, 48, 128)
                .mapToObj(size -> new Image(owner.getDisplay(), rounded(owner.getDisplay(), size)))
                .toArray(Image[]::new);
        owner.addListener(SWT.Dispose, event -> Arrays.stream(images).forEach(Image::dispose));
        return images;
    }

    private static ImageData rounded(Display display, int size) {
        Image image = new Image(display, size, size);
        GC gc = new GC(image);
        gc.setBackground(tile());
        gc.fillRectangle(0, 0, size, size);
        paint(gc, 0, 0, size);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        double radius = size / 5.0;
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                double dx = Math.max(0, Math.abs(x + 0.5 - size / 2.0) - (size / 2.0 - radius));
                double dy = Math.max(0, Math.abs(y + 0.5 - size / 2.0) - (size / 2.0 - radius));
                data.setAlpha(x, y, (int) (255 * Math.clamp(radius - Math.hypot(dx, dy) + 0.5, 0, 1)));
            }
        }
        return data;
    }

    public static void paint(GC gc, int left, int top, int size) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(tile());
        gc.fillRoundRectangle(left, top, size, size, size * 2 / 5, size * 2 / 5);
        Path bell = new Path(gc.getDevice());
        bell.moveTo(left + size * 0.15f, top + size * 0.66f);
        for (int step = -20; step <= 20; step++) {
            bell.lineTo(
                    left + size * (0.5f + step * 0.0175f),
                    top + size * (float) (0.66 - 0.44 * Math.exp(-step * step / 75.0)));
        }
        gc.setLineCap(SWT.CAP_ROUND);
        gc.setLineWidth(Math.max(2, size / 14));
        gc.setForeground(new Color(255, 255, 255));
        gc.drawPath(bell);
        bell.dispose();
        gc.setForeground(new Color(0xF6, 0xC4, 0x5A));
        gc.drawLine(left + size * 34 / 100, top + size * 79 / 100, left + size * 66 / 100, top + size * 79 / 100);
    }

    private static Color tile() {
        return new Color(0x17, 0x63, 0xA8);
    }
}
