package org.slotlease.study.plan;

import org.slotlease.engine.scenario.Policy;
import org.slotlease.study.settings.Setting;

/**
 * What checks and advice say of one kind of policy.
 *
 * @param setting the one that decides how long a lease lasts, and where a warning about leases is put
 * @param toShorten how to get shorter leases
 * @param toSpareLenders how to make the lenders lose less
 * @param assumesPoisson whether its length is worked out for steady Poisson traffic
 * @param needsTwoNeighbours whether every lease is zero unless some node has two neighbours
 */
public record LeaseRule(
        Setting setting, String toShorten, String toSpareLenders, boolean assumesPoisson, boolean needsTwoNeighbours) {
    public static LeaseRule of(Policy policy) {
        return policy.match(new Rules());
    }

    private static final class Rules implements Policy.Cases<LeaseRule> {
        @Override
        public LeaseRule none() {
            throw new IllegalArgumentException("plain TDMA has no leases");
        }

        @Override
        public LeaseRule paper(Policy.Paper policy) {
            return new LeaseRule(
                    Setting.ALPHA, "lower alpha in lending", "lower alpha or raise their buffer", true, true);
        }

        @Override
        public LeaseRule boundedByAlpha(Policy.BoundedByAlpha policy) {
            return new LeaseRule(Setting.ALPHA, "raise alpha in lending", "raise alpha or state a risk", true, false);
        }

        @Override
        public LeaseRule boundedByRisk(Policy.BoundedByRisk policy) {
            return new LeaseRule(
                    Setting.RISK, "lower risk in lending", "lower risk or raise their buffer", true, false);
        }

        @Override
        public LeaseRule fixed(Policy.Fixed policy) {
            return new LeaseRule(
                    Setting.LEASE, "shorten lease in lending", "lower lease or raise their buffer", false, false);
        }

        @Override
        public LeaseRule adaptive(Policy.Adaptive policy) {
            return new LeaseRule(
                    Setting.LOSS, "lower loss or wait in lending", "lower loss or raise their buffer", false, false);
        }

        @Override
        public LeaseRule custom(Policy.Custom policy) {
            return new LeaseRule(Setting.POLICY, "shorten the policy's leases", "raise their buffer", false, false);
        }
    }
}
