package org.emetra.ui;

import org.emetra.core.Text;

/** A menu item, registered as an OSGi service. An {@code InputException} from it is shown to the user. */
public interface MenuAction {
    /** The menus, in their order. */
    enum Group {
        FILE,
        EDIT,
        STUDY,
        VIEW,
        TOOLS,
        HELP
    }

    /** Where the action also has a button. */
    enum Spot {
        MENU_ONLY,
        /** Above every page of a study. */
        HEADER,
        /** A card on the start page, with the description. */
        START_PAGE
    }

    String id();

    Text title();

    Group group();

    /** Lower comes first, and a line parts the hundreds. In File, 100 is New, 200 Open, 300 Save and 900 Quit. */
    int order();

    /** Such as {@code SWT.MOD1 | 'R'}; 0 for none. */
    default int shortcut() {
        return 0;
    }

    default Spot spot() {
        return Spot.MENU_ONLY;
    }

    default Text description() {
        return Text.EMPTY;
    }

    /** Asked again after every change and outcome, so it must be quick. */
    default boolean isEnabled(Workbench workbench) {
        return true;
    }

    void run(Workbench workbench);
}
