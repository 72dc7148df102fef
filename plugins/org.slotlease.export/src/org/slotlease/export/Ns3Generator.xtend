package org.slotlease.export

import java.util.List
import java.util.Map

import static extension org.slotlease.export.Literals.*

/** One ns-3 program. The PHY decides what is received: the program only compares that with what was sent. */
package class Ns3Generator implements Generator {
    override Vocabulary vocabulary() {
        Vocabulary.SIMULATION
    }

    override List<String> shortfalls(ExportedRun run) {
        #[]
    }

    override Map<String, CharSequence> files(ExportedRun run) {
        #{run.name + ".cc" -> program(run)}
    }

    def private CharSequence program(ExportedRun run) '''
        // «run.origin»
        // Plain TDMA: in its slot, a node broadcasts up to PACKETS_PER_SLOT packets as one frame.
        //
        //   g++ -O2 -std=c++23 «run.name».cc -o tdma -lns3-spectrum -lns3-mobility -lns3-network -lns3-core
        //   ./tdma [--duration=SECONDS] [--perNode] [--RngRun=N]
        //
        // ns-3 needs C++23 from release 3.46, C++20 from 3.41, and C++17 before that. The newest serves them all.

        #include <ns3/command-line.h>
        #include <ns3/constant-position-mobility-model.h>
        #include <ns3/half-duplex-ideal-phy.h>
        #include <ns3/random-variable-stream.h>
        #include <ns3/rng-seed-manager.h>
        #include <ns3/simulator.h>
        #include <ns3/single-model-spectrum-channel.h>

        #include <algorithm>
        #include <array>
        #include <cmath>
        #include <cstdint>
        #include <iomanip>
        #include <iostream>
        #include <limits>
        #include <vector>

        using namespace ns3;

        namespace {

        «scenario(run)»

        «station»

        «tdma»

        } // namespace

        «main»
    '''

    def private CharSequence scenario(ExportedRun run) '''
        constexpr int FRAME_SLOTS = «run.frameSlots»;
        constexpr int PACKETS_PER_SLOT = «run.packetsPerSlot»;
        constexpr double SLOT_SECONDS = «run.slotSeconds.number»;
        constexpr double DURATION_SECONDS = «run.duration.number»;
        constexpr uint32_t SEED = «run.seed»;

        struct NodeSpec {
            const char* name;
            const char* className;
            int slot;
            double rate; // Poisson arrivals per second
            int buffer;
            double position[3]; // metres
        };

        constexpr NodeSpec NODES[] = {
            «FOR it : run.nodes»
                {«name().cString», «className().cString», «slot()», «rate().number», «buffer()», {«place(it)»}},
            «ENDFOR»
        };

        struct Link {
            int first;
            int second;
        };

        constexpr std::array<Link, «run.links.size»> LINKS = {{
            «FOR link : run.links»
                {«link.first», «link.second»},
            «ENDFOR»
        }};
    '''

    def private String place(Mote node) {
        node.position().join(", ")[number]
    }

    def private CharSequence station() '''
        // A frame fills 80 % of a slot. The bit rate exceeds the bandwidth, so by Shannon's formula
        // a frame does not survive a second signal of equal power.
        const uint32_t FRAME_BYTES = 125 * std::ceil(SLOT_SECONDS);
        const double BIT_RATE = 8 * FRAME_BYTES / (0.8 * SLOT_SECONDS);
        const double BANDWIDTH = BIT_RATE / 1.1;

        struct Station {
            const NodeSpec* spec = nullptr;
            Ptr<HalfDuplexIdealPhy> phy;
            Ptr<SpectrumChannel> channel;
            Ptr<ExponentialRandomVariable> gaps;
            std::vector<Station*> neighbours;
            double nextArrival = 0;
            int queued = 0;
            uint64_t generated = 0;
            uint64_t dropped = 0;
            Ptr<Packet> sent;
            uint64_t receivedUid = std::numeric_limits<uint64_t>::max();
            int64_t lastCollision = -1;

            void Receive(Ptr<Packet> frame) { receivedUid = frame->GetUid(); }

            void DrawArrival() {
                nextArrival += spec->rate > 0 ? gaps->GetValue(1 / spec->rate, 0) : HUGE_VAL;
            }

            // The buffer only grows between two slots, so arrivals need no events of their own.
            void SenseUntil(double now) {
                for (; nextArrival < now; DrawArrival()) {
                    generated++;
                    if (queued < spec->buffer) {
                        queued++;
                    } else {
                        dropped++;
                    }
                }
            }
        };
    '''

    def private CharSequence tdma() '''
        class Tdma {
          public:
            std::vector<Station> stations{std::size(NODES)};
            uint64_t collisions = 0;

            explicit Tdma(double duration)
                : m_horizon(duration / SLOT_SECONDS * (1 + 1e-14)) {
                Ptr<SpectrumModel> band = Create<SpectrumModel>(Bands{{0, BANDWIDTH / 2, BANDWIDTH}});
                Ptr<SpectrumValue> signal = Create<SpectrumValue>(band);
                Ptr<SpectrumValue> noise = Create<SpectrumValue>(band);
                *signal = 1e-3 / BANDWIDTH;
                *noise = 1e-9 / BANDWIDTH;
                for (size_t id = 0; id < stations.size(); id++) {
                    Equip(stations[id], id, signal, noise);
                    m_owners.at(NODES[id].slot).push_back(&stations[id]);
                }
                for (const Link& link : LINKS) {
                    Connect(stations[link.first], stations[link.second]);
                    Connect(stations[link.second], stations[link.first]);
                }
            }

            void Run() {
                ScheduleFrom(0);
                Simulator::Run();
                Settle();
                for (Station& station : stations) {
                    station.SenseUntil(m_horizon * SLOT_SECONDS);
                }
            }

          private:
            const int64_t m_horizon;
            int64_t m_slot = 0;
            std::vector<std::vector<Station*>> m_owners{FRAME_SLOTS};
            std::vector<Station*> m_senders;

            // Each node sends on a channel that only its neighbours listen to. That holds any graph,
            // and a frame costs time for each neighbour and not for each node.
            static void Equip(Station& station, size_t id, Ptr<SpectrumValue> signal, Ptr<SpectrumValue> noise) {
                const NodeSpec& spec = NODES[id];
                Ptr<MobilityModel> place = CreateObject<ConstantPositionMobilityModel>();
                place->SetPosition(Vector(spec.position[0], spec.position[1], spec.position[2]));
                station.spec = &spec;
                station.channel = CreateObject<SingleModelSpectrumChannel>();
                station.phy = CreateObject<HalfDuplexIdealPhy>();
                station.phy->SetMobility(place);
                station.phy->SetChannel(station.channel);
                station.phy->SetRate(DataRate(static_cast<uint64_t>(BIT_RATE)));
                station.phy->SetTxPowerSpectralDensity(signal);
                station.phy->SetNoisePowerSpectralDensity(noise);
                station.phy->SetGenericPhyRxEndOkCallback(MakeCallback(&Station::Receive, &station));
                station.gaps = CreateObject<ExponentialRandomVariable>();
                station.gaps->SetStream(id);
                station.DrawArrival();
            }

            static void Connect(Station& sender, Station& listener) {
                sender.channel->AddRx(listener.phy);
                sender.neighbours.push_back(&listener);
            }

            void ScheduleFrom(int64_t slot) {
                while (m_owners[slot % FRAME_SLOTS].empty()) {
                    slot++;
                }
                if (slot < m_horizon) {
                    Simulator::Schedule(Seconds(slot * SLOT_SECONDS) - Simulator::Now(), &Tdma::Transmit, this, slot);
                }
            }

            void Transmit(int64_t slot) {
                Settle();
                m_slot = slot;
                for (Station* owner : m_owners[slot % FRAME_SLOTS]) {
                    owner->SenseUntil(slot * SLOT_SECONDS);
                    if (owner->queued > 0) {
                        owner->sent = Create<Packet>(FRAME_BYTES);
                        owner->phy->StartTx(owner->sent);
                        m_senders.push_back(owner);
                    }
                }
                ScheduleFrom(slot + 1);
            }

            // A collision is a slot in which a node missed a neighbour's frame. The frame's packets are lost.
            void Settle() {
                for (Station* sender : m_senders) {
                    bool lost = false;
                    for (Station* listener : sender->neighbours) {
                        if (listener->receivedUid != sender->sent->GetUid()) {
                            lost = true;
                            collisions += listener->lastCollision != m_slot;
                            listener->lastCollision = m_slot;
                        }
                    }
                    int packets = std::min(sender->queued, PACKETS_PER_SLOT);
                    sender->dropped += lost ? packets : 0;
                    sender->queued -= packets;
                }
                m_senders.clear();
            }
        };
    '''

    def private CharSequence main() '''
        int main(int argc, char* argv[]) {
            double duration = DURATION_SECONDS;
            bool perNode = false;
            RngSeedManager::SetSeed(SEED);
            CommandLine options;
            options.AddValue("duration", "The simulated time in seconds", duration);
            options.AddValue("perNode", "Print each node's counts", perNode);
            options.Parse(argc, argv);
            if (SLOT_SECONDS < 1e-6) {
                Time::SetResolution(Time::PS);
            }

            Tdma tdma(duration);
            tdma.Run();
            uint64_t generated = 0;
            uint64_t dropped = 0;
            for (const Station& station : tdma.stations) {
                generated += station.generated;
                dropped += station.dropped;
                if (perNode) {
                    std::cout << "node=" << std::quoted(station.spec->name) << " class=" << station.spec->className
                              << " generated=" << station.generated << " dropped=" << station.dropped << '\n';
                }
            }
            std::cout << "generated=" << generated << " dropped=" << dropped << " collisions=" << tdma.collisions
                      << std::endl;
            Simulator::Destroy();
            return 0;
        }
    '''
}
