package org.emetra.method.vehicle;

import org.emetra.core.Text;

/** Why a point of the vehicle's characteristic is left out, or is to be doubted. */
enum Caveat {
    BEYOND_FULL_LOAD(
            true,
            Text.of(
                    "Left out, since the torque needed is beyond the full-load curve",
                    "Пропущено, бо потрібний момент перевищує зовнішню швидкісну характеристику")),
    BRAKING(true, Text.of("Left out, since the vehicle must brake", "Пропущено, бо автомобіль мусить гальмувати")),
    EXTRAPOLATED(
            false,
            Text.of(
                    "The engine characteristic is extrapolated beyond the measured modes",
                    "Характеристику двигуна екстрапольовано за межі виміряних режимів")),
    BELOW_ZERO(
            false,
            Text.of(
                    "A fitted quantity falls below zero and is taken as zero, with no uncertainty to trust",
                    "Апроксимована величина стає від’ємною і вважається нулем, а її невизначеність недостовірна")),
    BEYOND_CONVERTER(
            false,
            Text.of(
                    "The exhaust temperature lies beyond the converter's curve, so the value at its end is used",
                    "Температура відпрацьованих газів виходить за межі кривої нейтралізатора, тому взято значення на її кінці"));

    final boolean leavesOut;
    final Text text;

    Caveat(boolean leavesOut, Text text) {
        this.leavesOut = leavesOut;
        this.text = text;
    }
}
