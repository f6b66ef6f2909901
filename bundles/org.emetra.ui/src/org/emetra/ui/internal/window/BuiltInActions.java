package org.emetra.ui.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.emetra.core.Language;
import org.emetra.core.Text;
import org.emetra.core.files.Home;
import org.emetra.ui.Look;
import org.emetra.ui.MenuAction;
import org.emetra.ui.MenuAction.Group;
import org.emetra.ui.Page.Edit;
import org.emetra.ui.Workbench;
import org.emetra.ui.internal.document.OpenStudy;
import org.emetra.ui.internal.pages.NewStudy;
import org.osgi.framework.FrameworkUtil;

/** The actions of the window itself. */
final class BuiltInActions {
    /** The start of the ids of the actions that act on an edit in progress, and so must not end it. */
    static final String CLIPBOARD = "clipboard.";

    private final MainWindow window;
    private final List<MenuAction> actions = new ArrayList<>();

    /** @param chosen present for an item that shows a tick */
    record Item(
            String id,
            Text title,
            Group group,
            int order,
            int shortcut,
            BooleanSupplier enabled,
            Optional<BooleanSupplier> chosen,
            Runnable action)
            implements MenuAction {
        @Override
        public boolean isEnabled(Workbench workbench) {
            return enabled.getAsBoolean();
        }

        @Override
        public void run(Workbench workbench) {
            action.run();
        }

        boolean ticked() {
            return chosen.isPresent();
        }

        boolean isChosen() {
            return chosen.filter(BooleanSupplier::getAsBoolean).isPresent();
        }
    }

    private BuiltInActions(MainWindow window) {
        this.window = window;
    }

    static List<MenuAction> of(MainWindow window) {
        BuiltInActions all = new BuiltInActions(window);
        all.actions.addAll(List.of(NewStudy.values()));
        all.addFile();
        all.addEdit();
        all.addView();
        all.always("about", Text.of("About Emetra", "Про Emetra"), Group.HELP, 900, 0, all::about);
        return all.actions;
    }

    private void addFile() {
        always(
                "open",
                Text.of("Open…", "Відкрити…"),
                Group.FILE,
                200,
                SWT.MOD1 | 'O',
                () -> window.chooseOpen(
                                Text.of("Open", "Відкрити"),
                                "emetra",
                                "csv",
                                "tsv",
                                "txt",
                                "dat",
                                "xlsx",
                                "toml",
                                "mmd")
                        .ifPresent(window::open));
        onStudy(
                "save",
                Text.of("Save", "Зберегти"),
                Group.FILE,
                300,
                SWT.MOD1 | 'S',
                study -> window.files().save(study));
        onStudy(
                "save-as",
                Text.of("Save as…", "Зберегти як…"),
                Group.FILE,
                310,
                SWT.MOD1 | SWT.MOD2 | 'S',
                study -> window.files().saveAs(study));
        onStudy("close", Text.of("Close", "Закрити"), Group.FILE, 900, SWT.MOD1 | 'W', window::close);
        always(
                "quit",
                Text.of("Quit", "Вийти"),
                Group.FILE,
                910,
                SWT.MOD1 | 'Q',
                () -> window.shell().close());
    }

    private void addEdit() {
        onStudy("undo", Text.of("Undo", "Скасувати дію"), Group.EDIT, 100, SWT.MOD1 | 'Z', OpenStudy::undo);
        int redo = "win32".equals(SWT.getPlatform()) || "gtk".equals(SWT.getPlatform())
                ? SWT.MOD1 | 'Y'
                : SWT.MOD1 | SWT.MOD2 | 'Z';
        add(
                "redo",
                Text.of("Redo", "Повторити дію"),
                Group.EDIT,
                110,
                redo,
                () -> window.activeStudy()
                        .filter(study -> study.history().canRedo())
                        .isPresent(),
                () -> window.activeStudy().ifPresent(OpenStudy::redo));
        clipboard(Edit.CUT, Text.of("Cut", "Вирізати"), 'X');
        clipboard(Edit.COPY, Text.of("Copy", "Копіювати"), 'C');
        clipboard(Edit.PASTE, Text.of("Paste", "Вставити"), 'V');
        clipboard(Edit.SELECT_ALL, Text.of("Select all", "Виділити все"), 'A');
    }

    private void clipboard(Edit command, Text title, char key) {
        onStudy(
                CLIPBOARD + command.name().toLowerCase(Locale.ROOT),
                title,
                Group.EDIT,
                200 + command.ordinal(),
                SWT.MOD1 | key,
                study -> {
                    if (!FocusedText.edit(window.shell().getDisplay().getFocusControl(), command)) {
                        window.view().ifPresent(view -> view.edit(command));
                    }
                });
    }

    private void addView() {
        always("start", Text.of("Start page", "Початкова сторінка"), Group.VIEW, 100, 0, () -> window.selectTab(0));
        always(
                "next-tab",
                Text.of("Next tab", "Наступна вкладка"),
                Group.VIEW,
                110,
                SWT.MOD1 | SWT.PAGE_DOWN,
                () -> window.selectTab(window.selectedTab() + 1));
        always(
                "previous-tab",
                Text.of("Previous tab", "Попередня вкладка"),
                Group.VIEW,
                120,
                SWT.MOD1 | SWT.PAGE_UP,
                () -> window.selectTab(window.selectedTab() - 1));
        onStudy(
                "next-page",
                Text.of("Next page", "Наступна сторінка"),
                Group.VIEW,
                130,
                SWT.F6,
                study -> window.view().ifPresent(view -> view.step(1)));
        onStudy(
                "previous-page",
                Text.of("Previous page", "Попередня сторінка"),
                Group.VIEW,
                140,
                SWT.MOD2 | SWT.F6,
                study -> window.view().ifPresent(view -> view.step(-1)));
        tick(
                "english",
                Text.plain("English"),
                700,
                () -> Look.language() == Language.ENGLISH,
                () -> window.setLook(Language.ENGLISH, Look.isDark()));
        tick(
                "ukrainian",
                Text.plain("Українська"),
                710,
                () -> Look.language() == Language.UKRAINIAN,
                () -> window.setLook(Language.UKRAINIAN, Look.isDark()));
        tick(
                "light",
                Text.of("Light theme", "Світла тема"),
                800,
                () -> !Look.isDark(),
                () -> window.setLook(Look.language(), false));
        tick(
                "dark",
                Text.of("Dark theme", "Темна тема"),
                810,
                Look::isDark,
                () -> window.setLook(Look.language(), true));
    }

    private void about() {
        org.osgi.framework.Version version = FrameworkUtil.getBundle(getClass()).getVersion();
        window.ask(
                Text.plain("Emetra {0}.{1}.{2}").with(version.getMajor(), version.getMinor(), version.getMicro()),
                Text.of(
                                "Emission results of diesel engines, with their uncertainties.\n\n"
                                        + "Licence: Eclipse Public License 2.0.\nSettings and plug-ins: {0}",
                                "Показники викидів дизелів та їхні невизначеності.\n\n"
                                        + "Ліцензія: Eclipse Public License 2.0.\nНалаштування та модулі: {0}")
                        .with(Home.folder()),
                List.of(Text.of("Close", "Закрити")));
    }

    private void always(String id, Text title, Group group, int order, int shortcut, Runnable action) {
        add(id, title, group, order, shortcut, () -> true, action);
    }

    private void onStudy(String id, Text title, Group group, int order, int shortcut, Consumer<OpenStudy> action) {
        add(
                id,
                title,
                group,
                order,
                shortcut,
                () -> window.activeStudy().isPresent(),
                () -> window.activeStudy().ifPresent(action));
    }

    private void add(
            String id, Text title, Group group, int order, int shortcut, BooleanSupplier enabled, Runnable action) {
        actions.add(new Item(id, title, group, order, shortcut, enabled, Optional.empty(), action));
    }

    private void tick(String id, Text title, int order, BooleanSupplier chosen, Runnable action) {
        actions.add(new Item(id, title, Group.VIEW, order, 0, () -> true, Optional.of(chosen), action));
    }
}
