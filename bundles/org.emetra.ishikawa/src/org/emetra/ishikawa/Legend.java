package org.emetra.ishikawa;

import java.util.ArrayList;
import java.util.List;
import org.emetra.core.Numbers;
import org.emetra.core.Text;
import org.emetra.evaluation.FreeDiagrams;
import org.emetra.evaluation.Result;
import org.emetra.ishikawa.Branch.Status;
import org.emetra.uncertainty.BudgetLine;
import org.emetra.uncertainty.Uncertainty;

/** The paragraphs under a diagram. They explain only the marks that it has. */
final class Legend {
    private Legend() {}

    static List<Text> of(Fishbone fishbone, List<Limb> limbs) {
        List<Text> marks = new ArrayList<>();
        fishbone.result().flatMap(Result::uncertainty).ifPresent(known -> {
            marks.add(Text.of(
                    "Figures and line weights show shares of the variance.",
                    "Числа й товщина ліній показують частки дисперсії."));
            double sum = known.budget().stream().mapToDouble(BudgetLine::share).sum();
            if (known.u() > 0 && Math.abs(sum - 1) > 5e-4) {
                marks.add(Text.of(
                                "Inputs are correlated, so the shares add up to {0}.",
                                "Вхідні величини корельовані, тому сума часток дорівнює {0}.")
                        .with(Caption.percent(sum, fishbone.language())));
            }
            if (limbs.stream().anyMatch(limb -> limb.branch().minor())) {
                marks.add(dimmed(known, Math.abs(sum - 1) <= 5e-4));
            }
            if (fishbone.subject().isFree()) {
                marks.add(
                        FreeDiagrams.isProduct(fishbone.stored())
                                ? Text.of("The bones are multiplied.", "Гілки перемножуються.")
                                : Text.of("The bones are added.", "Гілки додаються."));
            }
        });
        if (holds(fishbone, Status.OPEN)) {
            marks.add(Text.of("Dashed, with “?”: not yet assessed.", "Пунктир і «?»: ще не оцінено."));
        }
        if (holds(fishbone, Status.DISMISSED)) {
            marks.add(Text.of("Struck out: dismissed, with a reason.", "Закреслено: відхилено з обґрунтуванням."));
        }
        if (limbs.stream().anyMatch(limb -> limb.branch().isCollapsed())) {
            marks.add(Text.of("[+n]: causes folded away.", "[+n]: згорнуті причини."));
        }
        return List.of(
                        Text.join(" ", marks),
                        Text.plain(fishbone.stored().getNote().strip()))
                .stream()
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static Text dimmed(Uncertainty known, boolean independent) {
        Text rule = Text.of(
                "Dimmed: under a third of the largest contribution, and still counted",
                "Приглушено: менше третини найбільшого внеску, але враховано");
        Text drop = Text.from(language -> Numbers.fixed(100 * (1 - known.withoutMinor() / known.u()), 1, language));
        return independent
                ? Text.of(
                                "{0}; without these u would be {1}\u00a0% smaller.",
                                "{0}; без них u була б меншою на {1}\u00a0%.")
                        .with(rule, drop)
                : Text.plain("{0}.").with(rule);
    }

    private static boolean holds(Fishbone fishbone, Status status) {
        return fishbone.bones().stream().anyMatch(bone -> bone.holds(status));
    }
}
