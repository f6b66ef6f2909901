package org.emetra.ui.ishikawa;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.emetra.core.Text;
import org.emetra.ishikawa.DiagramFiles;
import org.emetra.ishikawa.Template;
import org.emetra.model.Diagram;
import org.emetra.ui.Look;
import org.emetra.ui.MenuAction;
import org.emetra.ui.Workbench;
import org.osgi.service.component.annotations.Component;

/** Starts a study that holds one free-standing diagram, empty or from a template. */
@Component
public final class NewDiagramAction implements MenuAction {
    @Override
    public String id() {
        return "new-diagram";
    }

    @Override
    public Text title() {
        return Text.of("New Ishikawa diagram…", "Нова діаграма Ісікави…");
    }

    @Override
    public Text description() {
        return Text.of(
                "List the causes of uncertainty first, then quantify them one by one.",
                "Спершу перелічіть причини невизначеності, а потім оцініть їх по черзі.");
    }

    @Override
    public Group group() {
        return Group.FILE;
    }

    @Override
    public int order() {
        return 130;
    }

    @Override
    public Spot spot() {
        return Spot.START_PAGE;
    }

    @Override
    public void run(Workbench workbench) {
        List<Text> answers = new ArrayList<>(List.of(Text.of("Empty", "Порожня")));
        Stream.of(Template.values()).map(Template::title).forEach(answers::add);
        int answer = workbench.ask(
                Text.of("What should the diagram start from?", "З чого почати діаграму?"),
                Text.of("A template lists causes, and holds no numbers.", "Шаблон містить перелік причин без чисел."),
                answers);
        if (answer >= 0) {
            Diagram diagram =
                    answer == 0 ? DiagramMenu.blank() : Template.values()[answer - 1].freeStanding(Look.language());
            workbench
                    .openUntouched(DiagramFiles.studyOf(diagram), Look.tr("Diagram", "Діаграма"))
                    .showPage(DiagramPageProvider.ID);
        }
    }
}
