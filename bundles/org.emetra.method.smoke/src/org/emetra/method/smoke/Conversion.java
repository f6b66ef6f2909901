package org.emetra.method.smoke;

import org.emetra.formula.Term;

/** A way between each smoke scale and the opacity over the standard path. */
sealed interface Conversion permits TableConversion, PolynomialConversion {

    Term toOpacity(Scale scale, Term reading);

    Term fromOpacity(Scale scale, Term opacity);

    /** Whether the way to and from this scale rests on measured pairs, and not on a law. */
    boolean isEmpirical(Scale scale);
}
