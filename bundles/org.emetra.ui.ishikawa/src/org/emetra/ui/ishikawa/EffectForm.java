package org.emetra.ui.ishikawa;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Widget;
import org.emetra.core.Problem;
import org.emetra.core.Text;
import org.emetra.evaluation.FreeDiagrams;
import org.emetra.evaluation.Result;
import org.emetra.ishikawa.Branch.Status;
import org.emetra.ishikawa.Fishbone;
import org.emetra.model.Diagram;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Look.Type;
import org.emetra.ui.widgets.Forms;

/** The side panel while the head is selected: the result, what is left to do, and a free-standing diagram's model. */
final class EffectForm {
    private static final Text KEYS = Text.of(
            "Enter: add beside\nTab: add beneath\nF2: rename\nF4: assess\nArrows: select; with Ctrl: move\nSpace: collapse\n+ − 0: zoom and fit",
            "Enter: додати поруч\nTab: додати під\nF2: перейменувати\nF4: оцінити\nСтрілки: вибрати; з Ctrl: перемістити\nПробіл: згорнути\n+ − 0: масштаб і вміщення");

    private final SidePanel panel;
    private final Editor editor;
    /** What the fields hold. It is written whole, since a value may be readable only once its unit is typed. */
    private final Diagram typed;

    private Text complaint = Text.EMPTY;

    EffectForm(SidePanel panel, Runnable nextLooseEnd) {
        this.panel = panel;
        editor = panel.editor();
        typed = EcoreUtil.copy(editor.fishbone().stored());
        panel.live(Type.HEADING, Tone.TEXT, () -> Text.plain(editor.fishbone().effect()));
        panel.live(
                Type.STRONG,
                Tone.ACCENT,
                () -> editor.fishbone().result().map(Result::text).orElse(Text.EMPTY));
        panel.live(Type.BODY, Tone.WARNING, this::whyNoResult);
        panel.live(Type.BODY, Tone.TEXT, this::looseEnds);
        Link next = Forms.wide(
                Forms.link(panel.body(), Text.of("Go to the next (F8)", "Перейти до наступного (F8)"), nextLooseEnd));
        panel.onRefresh(() -> SidePanel.show(next, count(Status.OPEN) + count(Status.UNCOUNTED) > 0));
        if (editor.fishbone().subject().isFree()) {
            addModel();
        }
        field(Text.of("Note under the diagram", "Примітка під діаграмою"), SWT.WRAP, typed.getNote(), Diagram::setNote);
        panel.caption(Text.of("Keys", "Клавіші"));
        panel.live(Type.SMALL, Tone.MUTED, () -> KEYS);
    }

    private Text whyNoResult() {
        Fishbone fishbone = editor.fishbone();
        boolean ownModel = fishbone.subject().isFree()
                && fishbone.subject().indexIn(editor.document().study()) >= 0;
        if (fishbone.result().isPresent() || editor.document().isEvaluating()) {
            return Text.EMPTY;
        }
        return ownModel
                ? Text.EMPTY
                : Text.of(
                        "The study has no such result now. Its bones appear once it can be computed.",
                        "Зараз у дослідженні немає такого результату. Гілки з’являться, щойно його можна буде обчислити.");
    }

    private long count(Status status) {
        return editor.fishbone().looseEnds().stream()
                .filter(end -> end.status() == status)
                .count();
    }

    private Text looseEnds() {
        return Text.join(
                "\n",
                List.of(Status.OPEN, Status.UNCOUNTED, Status.DISMISSED).stream()
                        .filter(status -> count(status) > 0)
                        .map(status -> Text.of("Factors {0}: {1}", "Чинників, які {0}: {1}")
                                .with(status.title(), count(status)))
                        .toList());
    }

    private void addModel() {
        panel.caption(Text.of("Model", "Модель"));
        Combo model = panel.choice(
                List.of(
                        Look.tr("Product: relative sizes", "Добуток: відносні розміри"),
                        Look.tr("Sum: sizes in the unit", "Сума: розміри в одиницях")),
                FreeDiagrams.isProduct(typed) ? 0 : 1);
        model.addListener(SWT.Selection, event -> {
            typed.setCombination(model.getSelectionIndex() == 0 ? FreeDiagrams.PRODUCT : FreeDiagrams.SUM);
            write(model);
        });
        field(Text.of("Value of the effect", "Значення наслідку"), SWT.SINGLE, typed.getValue(), Diagram::setValue);
        field(Text.of("Unit", "Одиниця"), SWT.SINGLE, typed.getUnit(), Diagram::setUnit);
        panel.live(Type.BODY, Tone.BAD, () -> complaint);
        panel.onFocus(model::setFocus);
    }

    private void field(Text title, int style, String text, BiConsumer<Diagram, String> setter) {
        panel.caption(title);
        var field = panel.field(style, text);
        field.addListener(SWT.Modify, event -> {
            setter.accept(typed, field.getText());
            write(field);
        });
    }

    private void write(Widget field) {
        complaint = panel.write(
                        field,
                        edit -> edit.describe(diagram -> {
                            diagram.setCombination(typed.getCombination());
                            diagram.setValue(typed.getValue());
                            diagram.setUnit(typed.getUnit());
                            diagram.setNote(typed.getNote());
                        }))
                .map(Problem::message)
                .map(message ->
                        Text.of("Not applied. {0}", "Не застосовано. {0}").with(message))
                .orElse(Text.EMPTY);
        panel.refresh();
    }
}
