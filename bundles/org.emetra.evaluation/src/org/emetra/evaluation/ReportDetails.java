package org.emetra.evaluation;

import java.util.List;
import org.emetra.core.Text;
import org.emetra.method.Option;

/** What a test report says besides its figures. These are settings like any other. */
public final class ReportDetails {
    public static final Option LABORATORY = Option.text("laboratory", Text.of("Laboratory", "Лабораторія"));
    public static final Option LABORATORY_ADDRESS =
            Option.text("laboratory_address", Text.of("Laboratory's address", "Адреса лабораторії"));
    public static final Option PLACE_OF_TEST =
            Option.text("place_of_test", Text.of("Place of test", "Місце випробування"));
    public static final Option CUSTOMER = Option.text("customer", Text.of("Customer", "Замовник"));
    public static final Option CUSTOMER_ADDRESS =
            Option.text("customer_address", Text.of("Customer's contact", "Контакти замовника"));
    public static final Option ITEM = Option.text("item", Text.of("Item tested", "Об’єкт випробування"));
    public static final Option ITEM_CONDITION =
            Option.text("item_condition", Text.of("Condition of the item", "Стан об’єкта"));
    public static final Option RECEIVED_DATE = Option.date("received_date", Text.of("Date received", "Дата отримання"));
    public static final Option TEST_DATE = Option.date("test_date", Text.of("Date of test", "Дата випробування"));
    public static final Option TEST_STANDARD =
            Option.text("test_standard", Text.of("Standard followed, with its edition", "Стандарт і його редакція"));
    public static final Option CONDITIONS =
            Option.text("conditions", Text.of("Conditions of the test", "Умови випробування"));
    public static final Option DEPARTURES =
            Option.text("departures", Text.of("Departures from the method", "Відхилення від методики"));
    public static final Option EXTERNAL_DATA = Option.text(
            "external_data",
            Text.of("Data from the customer or another laboratory", "Дані замовника або іншої лабораторії"));
    public static final Option REPORT_NUMBER =
            Option.text("report_number", Text.of("Report number", "Номер протоколу"));
    public static final Option AUTHORISED_BY = Option.text("authorised_by", Text.of("Authorised by", "Затвердив"));
    public static final Option REPLACES =
            Option.text("replaces", Text.of("Replaces report number", "Замінює протокол номер"));
    public static final Option AMENDMENT_REASON =
            Option.text("amendment_reason", Text.of("Reason for the amendment", "Причина зміни"));

    private ReportDetails() {}

    public static List<Option> all() {
        return List.of(
                LABORATORY,
                LABORATORY_ADDRESS,
                PLACE_OF_TEST,
                CUSTOMER,
                CUSTOMER_ADDRESS,
                ITEM,
                ITEM_CONDITION,
                RECEIVED_DATE,
                TEST_DATE,
                TEST_STANDARD,
                CONDITIONS,
                DEPARTURES,
                EXTERNAL_DATA,
                REPORT_NUMBER,
                AUTHORISED_BY,
                REPLACES,
                AMENDMENT_REASON);
    }

    /** Those without which a report stays a draft. */
    public static List<Option> required() {
        return List.of(LABORATORY, LABORATORY_ADDRESS, CUSTOMER, ITEM, REPORT_NUMBER, TEST_DATE, AUTHORISED_BY);
    }
}
