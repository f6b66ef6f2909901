/**
 */
package org.emetra.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.emetra.model.ModelPackage;
import org.emetra.model.UncertaintyComponent;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Uncertainty Component</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getCause <em>Cause</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getStandard <em>Standard</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getExpanded <em>Expanded</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getCoverageFactor <em>Coverage Factor</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getLimit <em>Limit</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getLimitTolerance <em>Limit Tolerance</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getDistribution <em>Distribution</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getBeta <em>Beta</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getLow <em>Low</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getHigh <em>High</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getReadings <em>Readings</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getDof <em>Dof</em>}</li>
 *   <li>{@link org.emetra.model.impl.UncertaintyComponentImpl#getScope <em>Scope</em>}</li>
 * </ul>
 *
 * @generated
 */
public class UncertaintyComponentImpl extends MinimalEObjectImpl.Container implements UncertaintyComponent {
	/**
	 * The default value of the '{@link #getCause() <em>Cause</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCause()
	 * @generated
	 * @ordered
	 */
	protected static final String CAUSE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getCause() <em>Cause</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCause()
	 * @generated
	 * @ordered
	 */
	protected String cause = CAUSE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStandard() <em>Standard</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandard()
	 * @generated
	 * @ordered
	 */
	protected static final String STANDARD_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getStandard() <em>Standard</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandard()
	 * @generated
	 * @ordered
	 */
	protected String standard = STANDARD_EDEFAULT;

	/**
	 * The default value of the '{@link #getExpanded() <em>Expanded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExpanded()
	 * @generated
	 * @ordered
	 */
	protected static final String EXPANDED_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getExpanded() <em>Expanded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExpanded()
	 * @generated
	 * @ordered
	 */
	protected String expanded = EXPANDED_EDEFAULT;

	/**
	 * The default value of the '{@link #getCoverageFactor() <em>Coverage Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoverageFactor()
	 * @generated
	 * @ordered
	 */
	protected static final String COVERAGE_FACTOR_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getCoverageFactor() <em>Coverage Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoverageFactor()
	 * @generated
	 * @ordered
	 */
	protected String coverageFactor = COVERAGE_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getLimit() <em>Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimit()
	 * @generated
	 * @ordered
	 */
	protected static final String LIMIT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getLimit() <em>Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimit()
	 * @generated
	 * @ordered
	 */
	protected String limit = LIMIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getLimitTolerance() <em>Limit Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimitTolerance()
	 * @generated
	 * @ordered
	 */
	protected static final String LIMIT_TOLERANCE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getLimitTolerance() <em>Limit Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimitTolerance()
	 * @generated
	 * @ordered
	 */
	protected String limitTolerance = LIMIT_TOLERANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDistribution() <em>Distribution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistribution()
	 * @generated
	 * @ordered
	 */
	protected static final String DISTRIBUTION_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getDistribution() <em>Distribution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistribution()
	 * @generated
	 * @ordered
	 */
	protected String distribution = DISTRIBUTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getBeta() <em>Beta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBeta()
	 * @generated
	 * @ordered
	 */
	protected static final String BETA_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getBeta() <em>Beta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBeta()
	 * @generated
	 * @ordered
	 */
	protected String beta = BETA_EDEFAULT;

	/**
	 * The default value of the '{@link #getLow() <em>Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLow()
	 * @generated
	 * @ordered
	 */
	protected static final String LOW_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getLow() <em>Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLow()
	 * @generated
	 * @ordered
	 */
	protected String low = LOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getHigh() <em>High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHigh()
	 * @generated
	 * @ordered
	 */
	protected static final String HIGH_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getHigh() <em>High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHigh()
	 * @generated
	 * @ordered
	 */
	protected String high = HIGH_EDEFAULT;

	/**
	 * The cached value of the '{@link #getReadings() <em>Readings</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReadings()
	 * @generated
	 * @ordered
	 */
	protected EList<String> readings;

	/**
	 * The default value of the '{@link #getDof() <em>Dof</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDof()
	 * @generated
	 * @ordered
	 */
	protected static final String DOF_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getDof() <em>Dof</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDof()
	 * @generated
	 * @ordered
	 */
	protected String dof = DOF_EDEFAULT;

	/**
	 * The default value of the '{@link #getScope() <em>Scope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScope()
	 * @generated
	 * @ordered
	 */
	protected static final String SCOPE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getScope() <em>Scope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScope()
	 * @generated
	 * @ordered
	 */
	protected String scope = SCOPE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected UncertaintyComponentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.UNCERTAINTY_COMPONENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCause() {
		return cause;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCause(String newCause) {
		String oldCause = cause;
		cause = newCause;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__CAUSE, oldCause, cause));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStandard() {
		return standard;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStandard(String newStandard) {
		String oldStandard = standard;
		standard = newStandard;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__STANDARD, oldStandard, standard));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getExpanded() {
		return expanded;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExpanded(String newExpanded) {
		String oldExpanded = expanded;
		expanded = newExpanded;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__EXPANDED, oldExpanded, expanded));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCoverageFactor() {
		return coverageFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCoverageFactor(String newCoverageFactor) {
		String oldCoverageFactor = coverageFactor;
		coverageFactor = newCoverageFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__COVERAGE_FACTOR, oldCoverageFactor, coverageFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLimit() {
		return limit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLimit(String newLimit) {
		String oldLimit = limit;
		limit = newLimit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__LIMIT, oldLimit, limit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLimitTolerance() {
		return limitTolerance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLimitTolerance(String newLimitTolerance) {
		String oldLimitTolerance = limitTolerance;
		limitTolerance = newLimitTolerance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__LIMIT_TOLERANCE, oldLimitTolerance, limitTolerance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDistribution() {
		return distribution;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistribution(String newDistribution) {
		String oldDistribution = distribution;
		distribution = newDistribution;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__DISTRIBUTION, oldDistribution, distribution));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBeta() {
		return beta;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBeta(String newBeta) {
		String oldBeta = beta;
		beta = newBeta;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__BETA, oldBeta, beta));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLow() {
		return low;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLow(String newLow) {
		String oldLow = low;
		low = newLow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__LOW, oldLow, low));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHigh() {
		return high;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHigh(String newHigh) {
		String oldHigh = high;
		high = newHigh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__HIGH, oldHigh, high));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getReadings() {
		if (readings == null) {
			readings = new EDataTypeEList<String>(String.class, this, ModelPackage.UNCERTAINTY_COMPONENT__READINGS);
		}
		return readings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDof() {
		return dof;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDof(String newDof) {
		String oldDof = dof;
		dof = newDof;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__DOF, oldDof, dof));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getScope() {
		return scope;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScope(String newScope) {
		String oldScope = scope;
		scope = newScope;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.UNCERTAINTY_COMPONENT__SCOPE, oldScope, scope));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.UNCERTAINTY_COMPONENT__CAUSE:
				return getCause();
			case ModelPackage.UNCERTAINTY_COMPONENT__STANDARD:
				return getStandard();
			case ModelPackage.UNCERTAINTY_COMPONENT__EXPANDED:
				return getExpanded();
			case ModelPackage.UNCERTAINTY_COMPONENT__COVERAGE_FACTOR:
				return getCoverageFactor();
			case ModelPackage.UNCERTAINTY_COMPONENT__LIMIT:
				return getLimit();
			case ModelPackage.UNCERTAINTY_COMPONENT__LIMIT_TOLERANCE:
				return getLimitTolerance();
			case ModelPackage.UNCERTAINTY_COMPONENT__DISTRIBUTION:
				return getDistribution();
			case ModelPackage.UNCERTAINTY_COMPONENT__BETA:
				return getBeta();
			case ModelPackage.UNCERTAINTY_COMPONENT__LOW:
				return getLow();
			case ModelPackage.UNCERTAINTY_COMPONENT__HIGH:
				return getHigh();
			case ModelPackage.UNCERTAINTY_COMPONENT__READINGS:
				return getReadings();
			case ModelPackage.UNCERTAINTY_COMPONENT__DOF:
				return getDof();
			case ModelPackage.UNCERTAINTY_COMPONENT__SCOPE:
				return getScope();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.UNCERTAINTY_COMPONENT__CAUSE:
				setCause((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__STANDARD:
				setStandard((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__EXPANDED:
				setExpanded((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__COVERAGE_FACTOR:
				setCoverageFactor((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__LIMIT:
				setLimit((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__LIMIT_TOLERANCE:
				setLimitTolerance((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__DISTRIBUTION:
				setDistribution((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__BETA:
				setBeta((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__LOW:
				setLow((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__HIGH:
				setHigh((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__READINGS:
				getReadings().clear();
				getReadings().addAll((Collection<? extends String>)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__DOF:
				setDof((String)newValue);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__SCOPE:
				setScope((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.UNCERTAINTY_COMPONENT__CAUSE:
				setCause(CAUSE_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__STANDARD:
				setStandard(STANDARD_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__EXPANDED:
				setExpanded(EXPANDED_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__COVERAGE_FACTOR:
				setCoverageFactor(COVERAGE_FACTOR_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__LIMIT:
				setLimit(LIMIT_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__LIMIT_TOLERANCE:
				setLimitTolerance(LIMIT_TOLERANCE_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__DISTRIBUTION:
				setDistribution(DISTRIBUTION_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__BETA:
				setBeta(BETA_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__LOW:
				setLow(LOW_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__HIGH:
				setHigh(HIGH_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__READINGS:
				getReadings().clear();
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__DOF:
				setDof(DOF_EDEFAULT);
				return;
			case ModelPackage.UNCERTAINTY_COMPONENT__SCOPE:
				setScope(SCOPE_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.UNCERTAINTY_COMPONENT__CAUSE:
				return CAUSE_EDEFAULT == null ? cause != null : !CAUSE_EDEFAULT.equals(cause);
			case ModelPackage.UNCERTAINTY_COMPONENT__STANDARD:
				return STANDARD_EDEFAULT == null ? standard != null : !STANDARD_EDEFAULT.equals(standard);
			case ModelPackage.UNCERTAINTY_COMPONENT__EXPANDED:
				return EXPANDED_EDEFAULT == null ? expanded != null : !EXPANDED_EDEFAULT.equals(expanded);
			case ModelPackage.UNCERTAINTY_COMPONENT__COVERAGE_FACTOR:
				return COVERAGE_FACTOR_EDEFAULT == null ? coverageFactor != null : !COVERAGE_FACTOR_EDEFAULT.equals(coverageFactor);
			case ModelPackage.UNCERTAINTY_COMPONENT__LIMIT:
				return LIMIT_EDEFAULT == null ? limit != null : !LIMIT_EDEFAULT.equals(limit);
			case ModelPackage.UNCERTAINTY_COMPONENT__LIMIT_TOLERANCE:
				return LIMIT_TOLERANCE_EDEFAULT == null ? limitTolerance != null : !LIMIT_TOLERANCE_EDEFAULT.equals(limitTolerance);
			case ModelPackage.UNCERTAINTY_COMPONENT__DISTRIBUTION:
				return DISTRIBUTION_EDEFAULT == null ? distribution != null : !DISTRIBUTION_EDEFAULT.equals(distribution);
			case ModelPackage.UNCERTAINTY_COMPONENT__BETA:
				return BETA_EDEFAULT == null ? beta != null : !BETA_EDEFAULT.equals(beta);
			case ModelPackage.UNCERTAINTY_COMPONENT__LOW:
				return LOW_EDEFAULT == null ? low != null : !LOW_EDEFAULT.equals(low);
			case ModelPackage.UNCERTAINTY_COMPONENT__HIGH:
				return HIGH_EDEFAULT == null ? high != null : !HIGH_EDEFAULT.equals(high);
			case ModelPackage.UNCERTAINTY_COMPONENT__READINGS:
				return readings != null && !readings.isEmpty();
			case ModelPackage.UNCERTAINTY_COMPONENT__DOF:
				return DOF_EDEFAULT == null ? dof != null : !DOF_EDEFAULT.equals(dof);
			case ModelPackage.UNCERTAINTY_COMPONENT__SCOPE:
				return SCOPE_EDEFAULT == null ? scope != null : !SCOPE_EDEFAULT.equals(scope);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (cause: ");
		result.append(cause);
		result.append(", standard: ");
		result.append(standard);
		result.append(", expanded: ");
		result.append(expanded);
		result.append(", coverageFactor: ");
		result.append(coverageFactor);
		result.append(", limit: ");
		result.append(limit);
		result.append(", limitTolerance: ");
		result.append(limitTolerance);
		result.append(", distribution: ");
		result.append(distribution);
		result.append(", beta: ");
		result.append(beta);
		result.append(", low: ");
		result.append(low);
		result.append(", high: ");
		result.append(high);
		result.append(", readings: ");
		result.append(readings);
		result.append(", dof: ");
		result.append(dof);
		result.append(", scope: ");
		result.append(scope);
		result.append(')');
		return result.toString();
	}

} //UncertaintyComponentImpl
