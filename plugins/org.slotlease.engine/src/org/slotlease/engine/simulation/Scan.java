package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Graph;

/**
 * Forwarding on a busy, ideal network. In each slot it asks the {@link Roster} who has something to do, so that only
 * sleepers need an appointment. It lets each sender finish before the next decides, which makes no difference unless
 * they collide.
 */
final class Scan implements Course {
    private final int frameSlots;
    private final Graph graph;
    private final int[][] ranksAtNeighbours;
    private final Station[] stations;
    private final Medium medium;
    private final CalledForwarding forwarding;
    private final Energy energy;
    private final LifeCycle life;
    private final Progress progress;
    private final Alarms alarms;
    private final Member[] members;
    private final Roster roster;
    private final Heeding heeding;

    // Reused in every slot.
    private final int[] ready;

    private final int[] sleepers;
    private final int[] hearers;
    private final Utterance said = new Utterance();

    private int sleeperCount;
    private boolean mayCollide;

    Scan(Kernel kernel) {
        forwarding = (CalledForwarding) kernel.transport();
        frameSlots = kernel.network().frame().slots();
        graph = kernel.network().graph();
        ranksAtNeighbours = graph.ranksAtNeighbours();
        stations = kernel.stations();
        medium = kernel.medium();
        energy = kernel.energy();
        life = kernel.life();
        progress = kernel.progress();
        alarms = new Alarms(stations.length);
        members = Arrays.stream(stations).map(Member::new).toArray(Member[]::new);
        roster = new Roster(frameSlots, members);
        heeding = new Heeding(stations.length);
        ready = new int[stations.length];
        sleepers = new int[stations.length];
        hearers = new int[graph.maxDegree()];
        for (Member member : members) {
            heeding.note(member.station, 0);
            roster.enter(member, 0);
            member.notePackets();
            member.noteDuty();
        }
    }

    @Override
    public void run(long from, long until) {
        int colour = (int) (from % frameSlots);
        for (long now = from; now < until; now++) {
            runSlot(now, colour);
            if (++colour == frameSlots) {
                colour = 0;
                progress.reach(now);
                progress.add(frameSlots + stations.length);
            }
        }
    }

    private void runSlot(long now, int colour) {
        if (alarms.mayRing(now)) {
            wake(now);
        }
        int owners = roster.listOwners(now, colour, ready);
        int count = roster.listBorrowers(now, colour, ready, owners);
        // Owners cannot collide with each other, since the colouring has been checked.
        mayCollide = count > owners;
        if (mayCollide) {
            medium.clearAir();
        }
        for (int i = 0; i != count; i++) {
            Member member = members[ready[i]];
            if (i < owners || roster.confirm(member, colour, now)) {
                serve(member, i < owners, now, colour);
            }
        }
        while (sleeperCount != 0) {
            Station sleeper = stations[sleepers[--sleeperCount]];
            life.update(sleeper, now + 1);
            alarms.set(sleeper.id, sleeper.switchSlot);
        }
    }

    private void wake(long now) {
        int count = alarms.takeDue(now, ready);
        for (int i = 0; i != count; i++) {
            life.update(stations[ready[i]], now);
            heeding.note(stations[ready[i]], now);
        }
    }

    private void serve(Member member, boolean owns, long now, int colour) {
        Station station = member.station;
        station.sense(now);
        if (member.queue.isCutOff) {
            forwarding.discard(station, now, DropCause.NO_ROUTE);
        }
        int parent = member.queue.size() == 0 ? Route.NOBODY : member.router.nextHop(now, member.mac);
        int packets = parent == Route.NOBODY ? 0 : call(member, owns, parent, now);
        boolean acts = owns & member.hasDuty(now) | member.mac.wantsToAct(colour, station.sensed + station.accepted);
        int bytes = acts ? act(member, packets, now) : 0;
        member.notePackets();
        if (parent != Route.NOBODY || bytes != 0) {
            if (mayCollide && medium.occupy(member.id)) {
                throw new ClashCheck.Clash();
            }
            energy.chargeCall(now, member.id, parent, packets, bytes);
        }
    }

    /** Gives the packets sent. */
    private int call(Member member, boolean owns, int parent, long now) {
        if (!medium.isOn(parent)) {
            member.router.onGivenUp(parent);
            return 0;
        }
        member.station.dataSlots++;
        member.station.borrowedSlots += owns ? 0 : 1;
        members[parent].noteRelayed();
        int packets = Math.min(member.queue.size(), forwarding.packetsPerSlot);
        forwarding.pass(member.queue, members[parent].queue, packets, now);
        return packets;
    }

    /** Gives the bytes of its messages. */
    private int act(Member member, int packets, long now) {
        Station station = member.station;
        said.clear();
        member.mac.act(now, station.load(packets, packets + member.queue.size()), said);
        member.noteDuty();
        heeding.note(station, now + 1);
        if (member.mac.hasNewPlan()) {
            roster.enter(member, now + 1);
            if (member.mac.wakeTime() > now) {
                sleepers[sleeperCount++] = member.id;
            }
        }
        for (int place = 0; place != said.size(); place++) {
            tell(member.id, said.get(place), said.topics(place), now);
        }
        return station.say(said);
    }

    private void tell(int sender, Message message, int topics, long now) {
        int[] neighbours = graph.neighbours(sender);
        int[] sendersRanks = ranksAtNeighbours[sender];
        int count = heeding.list(neighbours, topics, hearers);
        for (int i = 0; i != count; i++) {
            int rank = hearers[i];
            Member hearer = members[neighbours[rank]];
            if (hearer.mac.onMessage(now, sender, sendersRanks[rank], rank, message) == Effect.SLOTS) {
                roster.enter(hearer, now + 1);
            }
            hearer.noteDuty();
        }
    }
}
