package org.emetra.formula.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.emetra.core.InputException;
import org.emetra.core.Place;
import org.emetra.formula.text.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 g/s|kg/h|3.6",
                "994,3 hPa|kPa|99.43",
                "296.15 K|°C|23",
                "212 °F|°C|100",
                "20 µg|mg|0.02",
                "1 kN·m|N·m|1000",
                "5 Nm|N·m|5",
                "1 1/s|rpm|60",
                "74100 kg/TJ|kg/GJ|74.1",
                "2 Mt|Gg|2000",
                "1 rad/s|rpm|9.5492966",
                "6 deg/s|rpm|1",
                "1500 хв⁻¹|rpm|1500",
                "1 г/м³|mg/m3|1000",
                "1 g/(kW·h)|g/kWh|1",
                "1 g/kW h|g/kWh|1",
                "0.05 %|ppm|500",
                "760 mmHg|kPa|101.32501",
                "100 PS|kW|73.549875",
                "12|kg|12",
                "2 m-1|1/m|2"
            })
    void converts(String typed, String target, double expected) {
        assertEquals(expected, Measure.parse(typed, Place.NOWHERE).in(target, Place.NOWHERE), 1e-7 * expected);
    }

    @Test
    void aDifferenceIsNotShifted() {
        assertEquals(0.5, Measure.parse("0.5 K", Place.NOWHERE).differenceIn("°C", Place.NOWHERE));
    }

    @ParameterizedTest
    @CsvSource({"1 furlong,kg", "1 kg,kg/h", "1 BSU,%", "1 m s,s"})
    void refusesAnUnknownUnitOrOneOfAnotherKind(String typed, String target) {
        assertThrows(
                InputException.class, () -> Measure.parse(typed, Place.NOWHERE).in(target, Place.NOWHERE));
    }

    @Test
    void theDigitAfterPpmCountsCarbonAtoms() {
        assertEquals(300, Unit.of("ppmC3").convert(100, Unit.of("ppm")), 1e-9);
        assertEquals(600, Unit.of("ppm C6").convert(100, Unit.of("ppm")), 1e-9);
        assertEquals(Optional.empty(), Unit.tryParse("ppmC4"));
    }
}
