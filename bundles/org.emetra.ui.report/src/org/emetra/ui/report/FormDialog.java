package org.emetra.ui.report;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.emetra.core.InputException;
import org.emetra.core.Text;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Look.Type;
import org.emetra.ui.widgets.Forms;

/** A small modal form. A refusal is shown in it, so that what was typed is not lost. */
final class FormDialog {
    private static final int WIDTH = 560;

    private final Shell owner;
    private final Shell shell;

    FormDialog(Shell owner, Text title) {
        this(owner, title, title, Tone.TEXT);
    }

    FormDialog(Shell owner, Text title, Text heading, Tone tone) {
        this.owner = owner;
        shell = new Shell(owner, SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL);
        shell.setText(Look.tr(title));
        shell.setBackground(Look.color(Tone.PAGE));
        shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(24, 20)
                .spacing(12, 10)
                .applyTo(shell);
        paragraph(heading, tone).setFont(Look.font(Type.HEADING));
    }

    Composite body() {
        return shell;
    }

    Label paragraph(Text text, Tone tone) {
        Label label = Forms.label(shell, text, Type.BODY, tone);
        GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH, SWT.DEFAULT).applyTo(label);
        return label;
    }

    org.eclipse.swt.widgets.Text field(Text label, int style) {
        Forms.label(shell, label);
        org.eclipse.swt.widgets.Text field = new org.eclipse.swt.widgets.Text(shell, SWT.BORDER | style);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(field);
        return field;
    }

    /** @param accept closes the dialog itself, or throws an {@code InputException} */
    void open(Text button, Consumer<FormDialog> accept) {
        Label refusal = paragraph(Text.EMPTY, Tone.BAD);
        Stream.of(shell.getChildren())
                .forEach(field -> field.addListener(SWT.Modify, event -> Forms.setText(refusal, Text.EMPTY)));
        Composite buttons = Forms.row(shell);
        GridDataFactory.swtDefaults().span(2, 1).align(SWT.END, SWT.END).applyTo(buttons);
        shell.setDefaultButton(Forms.primaryButton(buttons, button, () -> {
            try {
                accept.accept(this);
            } catch (InputException refused) {
                Forms.setText(refusal, refused.problem().message());
                shell.pack();
            }
        }));
        Forms.button(buttons, Text.of("Cancel", "Скасувати"), this::close);
        show();
    }

    void show() {
        shell.pack();
        Rectangle around = owner.getBounds();
        shell.setLocation(
                around.x + (around.width - shell.getSize().x) / 2, around.y + (around.height - shell.getSize().y) / 3);
        shell.open();
    }

    void close() {
        shell.close();
    }
}
