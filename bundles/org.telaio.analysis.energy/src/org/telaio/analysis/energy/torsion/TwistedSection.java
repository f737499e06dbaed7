package org.telaio.analysis.energy.torsion;

import org.telaio.algebra.Scalar;

/** What there is to know of a twisted section. The torque is the sum of its two parts. */
record TwistedSection(Scalar twist, Scalar rate, Scalar bimoment, Scalar primary, Scalar torque) {
  Scalar secondary() {
    return torque.minus(primary);
  }

  TwistedSection plus(Scalar factor, TwistedSection other) {
    return new TwistedSection(
        twist.plus(factor.times(other.twist)),
        rate.plus(factor.times(other.rate)),
        bimoment.plus(factor.times(other.bimoment)),
        primary.plus(factor.times(other.primary)),
        torque.plus(factor.times(other.torque)));
  }
}
