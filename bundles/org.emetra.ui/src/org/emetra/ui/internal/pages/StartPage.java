package org.emetra.ui.internal.pages;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.emetra.core.Language;
import org.emetra.core.Text;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.Look.Type;
import org.emetra.ui.MenuAction;
import org.emetra.ui.Workbench;
import org.emetra.ui.internal.window.AppIcon;
import org.emetra.ui.widgets.Forms;
import org.emetra.ui.widgets.ScrollPage;

/** The first screen: ways to begin, recent studies and the examples. */
public final class StartPage {
    private static final int CARDS_IN_A_ROW = 5;

    private final ScrollPage page;
    private final Workbench workbench;

    public StartPage(
            Composite parent,
            Workbench workbench,
            List<MenuAction> actions,
            List<Path> recent,
            Consumer<MenuAction> perform) {
        this.workbench = workbench;
        page = new ScrollPage(parent);
        Composite body = page.body();
        GridLayoutFactory.fillDefaults().margins(48, 26).spacing(12, 18).applyTo(body);
        addTitle(body, actions, perform);
        List<MenuAction> starts = actions.stream()
                .filter(action -> action.spot() == MenuAction.Spot.START_PAGE)
                .sorted(Comparator.comparing(MenuAction::group))
                .toList();
        int rows = Math.max(1, Math.ceilDiv(starts.size(), CARDS_IN_A_ROW));
        Composite cards = columns(body, Math.max(1, Math.ceilDiv(starts.size(), rows)), 12);
        for (MenuAction action : starts) {
            new Card(cards, action.title(), action.description(), true, () -> perform.accept(action));
        }
        Composite lists = columns(body, 2, 32);
        addRecent(list(lists, Text.of("Recent studies", "Останні дослідження")), recent, actions, perform);
        addExamples(list(lists, Text.of("Examples", "Приклади")));
    }

    public Control control() {
        return page;
    }

    private static void addTitle(Composite body, List<MenuAction> actions, Consumer<MenuAction> perform) {
        Composite top = Forms.grid(body, 3);
        ((GridLayout) top.getLayout()).verticalSpacing = 0;
        Canvas icon = new Canvas(top, SWT.NONE);
        GridDataFactory.swtDefaults().span(1, 2).hint(58, 52).applyTo(icon);
        icon.addListener(SWT.Paint, event -> AppIcon.paint(event.gc, 0, 0, 52));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .applyTo(Forms.label(top, Text.plain("Emetra"), Type.TITLE, Tone.TEXT));
        // In the other language, for someone who cannot read this one.
        MenuAction other = action(actions, Look.language() == Language.ENGLISH ? "ukrainian" : "english");
        Forms.link(top, other.title(), () -> top.getDisplay().asyncExec(() -> perform.accept(other)));
        Forms.label(
                top,
                Text.of(
                        "From bench readings to emission results with honest uncertainties",
                        "Від стендових вимірювань до показників викидів із чесною невизначеністю"),
                Type.BODY,
                Tone.MUTED);
    }

    private static MenuAction action(List<MenuAction> actions, String id) {
        return actions.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    }

    private static Composite columns(Composite parent, int count, int gap) {
        Composite columns = Forms.grid(parent, count);
        GridLayoutFactory.fillDefaults()
                .numColumns(count)
                .equalWidth(true)
                .spacing(gap, 12)
                .applyTo(columns);
        return columns;
    }

    private static Composite list(Composite parent, Text title) {
        Composite list = Forms.grid(parent, 1);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(list);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(list);
        GridDataFactory.fillDefaults().indent(14, 6).applyTo(Forms.heading(list, title));
        ((GridData) Forms.rule(list).getLayoutData()).verticalIndent = 6;
        return list;
    }

    private void addRecent(Composite list, List<Path> recent, List<MenuAction> actions, Consumer<MenuAction> perform) {
        for (Path file : recent) {
            new Card(
                    list,
                    Text.plain(String.valueOf(file.getFileName())),
                    Text.plain(String.valueOf(file.getParent())),
                    false,
                    () -> workbench.open(file));
        }
        new Card(
                list,
                Text.of("Open a study…", "Відкрити дослідження…"),
                recent.isEmpty()
                        ? Text.of(
                                "The studies that you save will be listed here.",
                                "Тут з’являться дослідження, які ви збережете.")
                        : Text.EMPTY,
                false,
                () -> perform.accept(action(actions, "open")));
    }

    private void addExamples(Composite list) {
        for (Example example : Example.installed()) {
            new Card(list, example.title(), Text.EMPTY, false, () -> example.open(workbench));
        }
    }
}
