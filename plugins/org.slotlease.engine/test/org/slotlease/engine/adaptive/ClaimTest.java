package org.slotlease.engine.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.adaptive.Claim.State;

class ClaimTest {
    @Test
    void isLikeAnotherOnItsColourOnlyIfAllElseIsEqual() {
        Claim claim = new Claim(3, 1, 7, State.READY, 0.5);
        List<Claim> differingInOne = List.of(
                new Claim(3, 2, 7, State.READY, 0.5),
                new Claim(3, 1, 8, State.READY, 0.5),
                new Claim(3, 1, 7, State.ASKING, 0.5),
                new Claim(3, 1, 7, State.READY, 0.25));

        assertThat(claim.isLike(new Claim(3, 1, 7, State.READY, 0.5))).isTrue();
        assertThat(differingInOne)
                .hasSize(Claim.class.getRecordComponents().length - 1)
                .noneMatch(claim::isLike);
    }
}
