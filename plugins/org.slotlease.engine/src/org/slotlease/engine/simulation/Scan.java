package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Foreseeable;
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
    private final Agenda alarms;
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
        alarms = new Agenda(stations.length);
        roster = new Roster(kernel.network());
        heeding = new Heeding(stations);
        ready = new int[stations.length];

        sleepers = new int[stations.length];
        hearers = new int[graph.maxDegree()];
        for (Station station : stations) {
            heeding.note(station, 0);
            roster.enter(station, heeding.macOf(station.id), 0);
            roster.notePackets(station.id, station.queue);
            roster.noteDuty(station.id, heeding.macOf(station.id));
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
        if (alarms.stepTo(now)) {
            wake(now);
        }
        int readyCount = roster.listReady(now, colour, ready);
        // Owners cannot collide with each other, since the colouring has been checked. They are listed first.
        mayCollide = readyCount > 1 && (ready[readyCount - 1] & 1) != 0;
        if (mayCollide) {
            medium.clearAir();
        }
        for (int i = 0; i != readyCount; i++) {
            Station station = stations[ready[i] >> 1];
            if (roster.confirm(station, colour, now)) {
                serve(station, ready[i], now, colour);
            }
        }

        while (sleeperCount != 0) {
            Station sleeper = stations[sleepers[--sleeperCount]];
            life.update(sleeper, now + 1);
            alarms.set(sleeper.id, sleeper.switchSlot);
        }
    }

    private void wake(long now) {
        int count = alarms.takeDue(ready);
        for (int i = 0; i != count; i++) {
            life.update(stations[ready[i]], now);
            heeding.note(stations[ready[i]], now);
        }
    }

    private void serve(Station station, int entry, long now, int colour) {
        station.sense(now);
        int parent = forwarding.chooseParent(station, now);
        int packets = parent == Route.NOBODY ? 0 : call(station, entry, parent, now);
        boolean acts = roster.hasDuty(entry, now)
                | heeding.macOf(station.id).wantsToAct(colour, station.sensed + station.accepted);
        int bytes = acts ? act(station, heeding.macOf(station.id), packets, now) : 0;
        roster.notePackets(station.id, station.queue);
        if (parent != Route.NOBODY || bytes != 0) {
            if (mayCollide && medium.occupy(station.id)) {
                throw new ClashCheck.Clash();
            }
            energy.chargeCall(now, station.id, parent, packets, bytes);
        }
    }

    /** Gives the packets sent. */
    private int call(Station station, int entry, int parent, long now) {
        if (!medium.isOn(parent)) {
            station.router.onGivenUp(parent);
            return 0;
        }
        station.dataSlots++;
        station.borrowedSlots += entry & 1;
        roster.noteRelayed(parent);
        return forwarding.pass(station.queue, parent, now);
    }

    /** Gives the bytes of its messages. */
    private int act(Station station, Foreseeable mac, int packets, long now) {
        said.clear();
        mac.act(now, station.load(packets, packets + station.queue.size()), said);
        roster.noteDuty(station.id, mac);
        heeding.note(station, now + 1);
        if (mac.hasNewPlan()) {
            roster.enter(station, mac, now + 1);
            if (mac.wakeTime() > now) {
                sleepers[sleeperCount++] = station.id;
            }
        }
        for (int place = 0; place != said.size(); place++) {
            tell(station.id, said.get(place), said.topics(place), now);
        }
        return station.say(said);
    }

    private void tell(int sender, Message message, int topics, long now) {
        int[] neighbours = graph.neighbours(sender);
        int[] sendersRanks = ranksAtNeighbours[sender];
        int count = heeding.list(neighbours, topics, hearers);
        for (int i = 0; i != count; i++) {
            int rank = hearers[i];
            int node = neighbours[rank];
            Foreseeable mac = heeding.macOf(node);
            if (mac.onMessage(now, sender, sendersRanks[rank], rank, message) == Effect.SLOTS) {
                roster.enter(stations[node], mac, now + 1);
            }
            roster.noteDuty(node, mac);
        }
    }
}
