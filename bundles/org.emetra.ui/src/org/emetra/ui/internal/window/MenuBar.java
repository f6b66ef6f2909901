package org.emetra.ui.internal.window;

import static org.emetra.ui.Look.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.emetra.core.Text;
import org.emetra.ui.MenuAction;
import org.emetra.ui.MenuAction.Group;
import org.emetra.ui.widgets.Forms;

/** The menus, made from the window's actions. */
final class MenuBar {
    private final MainWindow window;
    private final Map<MenuItem, MenuAction> items = new LinkedHashMap<>();

    MenuBar(MainWindow window) {
        this.window = window;
    }

    void create() {
        Shell shell = window.shell();
        Menu old = shell.getMenuBar();
        Menu bar = new Menu(shell, SWT.BAR);
        items.clear();
        for (Group group : Group.values()) {
            List<MenuAction> actions = window.actions().stream()
                    .filter(action -> action.group() == group)
                    .toList();
            if (!actions.isEmpty()) {
                MenuItem head = new MenuItem(bar, SWT.CASCADE);
                head.setText(tr(title(group)));
                head.setMenu(new Menu(head));
                fill(head.getMenu(), actions);
            }
        }
        shell.setMenuBar(bar);
        if (old != null) {
            // Later, because one of its items may be running.
            shell.getDisplay().asyncExec(old::dispose);
        }
    }

    private void fill(Menu menu, List<MenuAction> actions) {
        int section = actions.getFirst().order() / 100;
        for (MenuAction action : actions) {
            if (action.order() / 100 != section) {
                section = action.order() / 100;
                new MenuItem(menu, SWT.SEPARATOR);
            }
            boolean ticked = action instanceof BuiltInActions.Item item && item.ticked();
            MenuItem item = new MenuItem(menu, ticked ? SWT.CHECK : SWT.PUSH);
            item.setText(Forms.literal(action.title())
                    + (action.shortcut() == 0
                            ? ""
                            : "\t" + org.eclipse.jface.action.Action.convertAccelerator(action.shortcut())));
            item.setAccelerator(action.shortcut());
            item.addListener(SWT.Selection, event -> window.perform(action));
            items.put(item, action);
        }
    }

    void refresh() {
        items.forEach((item, action) -> {
            item.setEnabled(action.isEnabled(window));
            if (action instanceof BuiltInActions.Item own) {
                item.setSelection(own.isChosen());
            }
        });
    }

    private static Text title(Group group) {
        return switch (group) {
            case FILE -> Text.of("&File", "&Файл");
            case EDIT -> Text.of("&Edit", "&Редагування");
            case STUDY -> Text.of("&Study", "&Дослідження");
            case VIEW -> Text.of("&View", "&Вигляд");
            case TOOLS -> Text.of("&Tools", "&Інструменти");
            case HELP -> Text.of("&Help", "Д&овідка");
        };
    }
}
