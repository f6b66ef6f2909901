package org.emetra.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.15|2.15",
                "2,15|2.15",
                "' −0,5 '|-0.5",
                "1 234,5|1234.5",
                "0,125|0.125",
                "1e-3|0.001",
                "1234,567|1234.567"
            })
    void readsWhatPeopleType(String typed, double expected) {
        assertEquals(expected, Numbers.parse(typed, Place.NOWHERE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "0x10", "1d", "1.2.3", "12 34", "1,234"})
    void refusesWhatIsNoNumberOrCouldBeTwo(String typed) {
        assertThrows(InputException.class, () -> Numbers.parse(typed, Place.NOWHERE));
    }

    @Test
    void printsWithTheLanguagesDecimalMark() {
        assertEquals("0.0958562", Numbers.significant(0.09585622, 6, Language.ENGLISH));
        assertEquals("1,5e-9", Numbers.significant(1.5e-9, 6, Language.UKRAINIAN));
        assertEquals("6000", Numbers.significant(5996.697, 2, Language.ENGLISH));
    }

    @Test
    void exactTextReadsBackAsTheSameNumber() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
            assertEquals(
                    value,
                    Numbers.tryParse(Numbers.exact(value, Language.UKRAINIAN)).orElseThrow());
        }
    }

    @Test
    void anArgumentIsNeverTakenForAPlaceholder() {
        Text text = Text.of("{0} is {1}", "{0} є {1}").with("{1} $1 \\", 2.5);
        assertEquals("{1} $1 \\ is 2.5", text.in(Language.ENGLISH));
        assertEquals("{1} $1 \\ є 2,5", text.in(Language.UKRAINIAN));
    }
}
