package org.emetra.evaluation;

import org.apache.commons.math3.special.Erf;
import org.emetra.method.Quantities;
import org.emetra.model.ModelFactory;
import org.emetra.standards.catalog.Standards;

/** Builds the constants that every evaluation needs, which a second core can do while the first starts up. */
public final class Preparation implements Runnable {
    @Override
    public void run() {
        new CommonSettings(Standards.builtIn()).all();
        Standards.builtIn().tolerances(Standards.USUAL_TOLERANCES);
        Quantities.all();
        ReportDetails.all();
        ModelFactory.eINSTANCE.createStudy();
        ModelFactory.eINSTANCE.createColumn();
        // Commons Math loads its tables at the first use.
        Erf.erfc(1);
    }
}
