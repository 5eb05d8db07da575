import { app } from "@azure/functions";
import { forLog } from "./http/problem";
import { deleteExpired } from "./jobs/job";
import { QUEUE } from "./jobs/storage";
import { giveUp, ticketOf, work } from "./jobs/work";
import { jobsAreOn } from "./settings";

const connection = "AzureWebJobsStorage";

// Without storage these triggers could not start, and the host would report the whole app as unhealthy.
if (jobsAreOn) {
  app.storageQueue("solveQueued", {
    queueName: QUEUE,
    connection,
    async handler(message, context) {
      const ticket = ticketOf(message);
      if (!ticket) throw new Error("The message is not a Sweepgrid ticket.");
      await work(ticket, (error) => context.error(`Job ${ticket.job} failed: ${forLog(error)}`));
    },
  });

  app.storageQueue("failPoisoned", {
    queueName: `${QUEUE}-poison`,
    connection,
    async handler(message, context) {
      const ticket = ticketOf(message);
      context.error(
        ticket
          ? `Job ${ticket.job} gave up on scenario ${ticket.index}.`
          : "A message that is not a ticket was dropped.",
      );
      if (ticket) await giveUp(ticket);
    },
  });

  app.timer("expireJobs", {
    schedule: "0 0 * * * *",
    handler: async (_, context) => context.log(`Deleted ${await deleteExpired()} expired jobs.`),
  });
}
