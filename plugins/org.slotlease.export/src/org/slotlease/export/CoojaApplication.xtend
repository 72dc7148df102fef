package org.slotlease.export

import static extension org.slotlease.export.Literals.*

/** The Contiki-NG application that makes a scenario's traffic, forwards it and counts what became of it. */
package class CoojaApplication {
    /** A packet carries the time at which it was generated. */
    public static val LEAST_PAYLOAD = 4

    def static CharSequence of(ExportedRun run, long drainSeconds) '''
        /* «run.origin» */
        #include <math.h>
        #include <stdio.h>
        #include <string.h>
        #include "contiki.h"
        #include "dev/serial-line.h"
        #include "lib/random.h"
        #include "net/mac/tsch/tsch.h"
        #include "net/netstack.h"
        #include "net/nullnet/nullnet.h"
        #include "slotlease-schedule.h"

        /* Times are milliseconds since the line "start" came over the serial port. */
        #define DURATION_MS «Math.round(run.duration * 1000)»ULL
        #define DRAIN_SECONDS «drainSeconds»

        static const struct {
          double rate; /* Poisson arrivals per second */
          unsigned buffer;
          unsigned forward;
          unsigned neighbours;
        } nodes[SLOTLEASE_NODES] = {
          «FOR it : run.nodes»
              { «rate().number», «buffer()», «forwardBuffer()», «neighbours().size» }, /* «name().cString» */
          «ENDFOR»
        };

        static uint16_t id;
        static clock_time_t start;

        /* The packets in TSCH's one queue, of which sensed and forwarded ones each have their own limit. */
        static unsigned sensed_waiting;
        «IF run.forwards»
            static unsigned forwarded_waiting;
        «ENDIF»

        static struct {
          unsigned long generated, dropped, left, «IF run.forwards»delivered, tries«ELSE»addressed, received«ENDIF»;
          «IF run.forwards»
              long latency_ms;
          «ENDIF»
        } counts;

        static uint64_t
        now(void)
        {
          return (uint64_t)(clock_time() - start) * 1000 / CLOCK_SECOND;
        }

        static bool
        is_counted(uint64_t time)
        {
          return time >= SLOTLEASE_WARMUP_MS && time < DURATION_MS;
        }

        /* A packet has room for the low 32 bits of its time of birth. */
        static uint64_t
        birth_of(const void *payload)
        {
          uint64_t time = now();
          uint32_t low;

          memcpy(&low, payload, sizeof(low));
          return time - (int32_t)((uint32_t)time - low);
        }

        «sending(run)»

        «IF run.forwards»«collection»«ELSE»«broadcast»«ENDIF»

        «process(run)»
    '''

    def private static CharSequence sending(ExportedRun run) '''
        static void
        on_sent(void *waiting, int status, int transmissions)
        {
          (*(unsigned *)waiting)--;
          «IF run.forwards»
              if(is_counted(now()) && status != MAC_TX_QUEUE_FULL && status != MAC_TX_ERR) {
                counts.tries += transmissions;
              }
          «ENDIF»
        }

        /* False if there is no room. It goes straight to TSCH, because NullNet does not tell when a packet has left. */
        static bool
        enqueue(uint64_t birth, const linkaddr_t *receiver, unsigned *waiting, unsigned limit)
        {
          static uint8_t payload[MAX(SLOTLEASE_PAYLOAD_BYTES, «LEAST_PAYLOAD»)];
          uint32_t low = birth;
          unsigned before = *waiting;

          if(before >= limit) {
            return false;
          }
          memcpy(payload, &low, sizeof(low));
          packetbuf_clear();
          packetbuf_copyfrom(payload, sizeof(payload));
          packetbuf_set_addr(PACKETBUF_ADDR_RECEIVER, receiver);
          (*waiting)++;
          NETSTACK_MAC.send(on_sent, waiting);
          /* If TSCH refuses the packet, it calls on_sent at once. */
          return *waiting > before;
        }
    '''

    def private static CharSequence broadcast() '''
        static bool
        submit(uint64_t birth)
        {
          bool queued = enqueue(birth, &linkaddr_null, &sensed_waiting, nodes[id - 1].buffer);

          if(queued && is_counted(birth)) {
            counts.addressed += nodes[id - 1].neighbours;
          }
          return queued;
        }

        static void
        on_received(const void *payload, uint16_t length, const linkaddr_t *sender, const linkaddr_t *receiver)
        {
          /* TSCH's keep-alives are empty. */
          counts.received += length > 0 && is_counted(birth_of(payload));
        }
    '''

    def private static CharSequence collection() '''
        static bool
        pass_on(uint64_t birth, unsigned *waiting, unsigned limit)
        {
          linkaddr_t parent;

          if(!slotlease_is_gateway(id)) {
            return slotlease_address(slotlease_parent(id), &parent) && enqueue(birth, &parent, waiting, limit);
          }
          if(is_counted(birth) && now() < DURATION_MS) {
            counts.delivered++;
            counts.latency_ms += (int64_t)(now() - birth);
          }
          return true;
        }

        static bool
        submit(uint64_t birth)
        {
          return pass_on(birth, &sensed_waiting, nodes[id - 1].buffer);
        }

        static void
        on_received(const void *payload, uint16_t length, const linkaddr_t *sender, const linkaddr_t *receiver)
        {
          /* TSCH's keep-alives are empty. */
          if(length > 0) {
            uint64_t birth = birth_of(payload);

            if(!pass_on(birth, &forwarded_waiting, nodes[id - 1].forward)) {
              counts.dropped += is_counted(birth);
            }
          }
        }
    '''

    def private static CharSequence process(ExportedRun run) '''
        static double
        gap_ms(void)
        {
          double uniform = (random_rand() + 0.5) / (RANDOM_RAND_MAX + 1.0);

          return nodes[id - 1].rate > 0 ? -1000 * log(uniform) / nodes[id - 1].rate : HUGE_VAL;
        }

        void
        on_leaving(void)
        {
          counts.left++;
        }

        PROCESS(node_process, "SlotLease node");
        AUTOSTART_PROCESSES(&node_process);

        PROCESS_THREAD(node_process, ev, data)
        {
          static struct etimer timer;
          static double arrival;

          PROCESS_BEGIN();
          id = slotlease_node_id();
          if(!slotlease_install_schedule(id)) {
            printf("slotlease: the schedule is not installed\n");
            PROCESS_EXIT();
          }
          tsch_set_coordinator(slotlease_is_coordinator(id));
          nullnet_set_input_callback(on_received);
          do {
            etimer_set(&timer, CLOCK_SECOND);
            PROCESS_WAIT_UNTIL(etimer_expired(&timer));
          } while(!tsch_is_associated);
          printf("joined\n");

          PROCESS_WAIT_EVENT_UNTIL(ev == serial_line_event_message && strcmp(data, "start") == 0);
          start = clock_time();
          counts.left = !tsch_is_associated;
          tsch_set_eb_period(TSCH_MAX_EB_PERIOD);
          for(arrival = gap_ms(); now() < DURATION_MS;) {
            etimer_set(&timer, ceil((MIN(arrival, DURATION_MS) - now()) * CLOCK_SECOND / 1000));
            PROCESS_WAIT_UNTIL(etimer_expired(&timer));
            for(; arrival <= now() && arrival < DURATION_MS; arrival += gap_ms()) {
              bool queued = submit(arrival);

              counts.generated += is_counted(arrival);
              counts.dropped += is_counted(arrival) && !queued;
            }
          }

          etimer_set(&timer, DRAIN_SECONDS * CLOCK_SECOND);
          PROCESS_WAIT_UNTIL(etimer_expired(&timer));
          printf("counts generated=%lu dropped=%lu ", counts.generated, counts.dropped);
          «IF run.forwards»
              printf("delivered=%lu tries=%lu latency_ms=%ld ", counts.delivered, counts.tries, counts.latency_ms);
          «ELSE»
              printf("addressed=%lu received=%lu ", counts.addressed, counts.received);
          «ENDIF»
          printf("left=%lu\n", counts.left);
          PROCESS_END();
        }
    '''
}
