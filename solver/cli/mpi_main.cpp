// frobenius-mpi. Rank 0 runs the ordinary search command, with one more worker for each other rank.
// Such a worker sends its units to the rank and waits for what became of them, so the sharing, the
// merging and the checkpoints are those of the threaded run.
#include <mpi.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <mutex>
#include <string>
#include <thread>

#include "solver/cli/commands/commands.h"
#include "solver/cli/options/limits.h"
#include "solver/cli/output/console.h"
#include "solver/cli/process/process.h"
#include "solver/cli/program.h"
#include "solver/search/work/record.h"
#include "support/error.h"

namespace frobenius::cli {
namespace {

enum Tag { kRecord, kFailure, kStop };

struct Message {
  int tag;
  std::string text;
};

std::mutex mpi_mutex;  // MPI is asked only for calls from one thread at a time.

void send(int rank, Tag tag, const std::string& text) {
  const std::scoped_lock lock(mpi_mutex);
  MPI_Send(text.data(), static_cast<int>(text.size()), MPI_CHAR, rank, tag, MPI_COMM_WORLD);
}

// A blocking receive would spin, and hold the lock.
Message receive(int rank) {
  using std::chrono::microseconds;
  for (microseconds pause(20);; pause = std::min(2 * pause, microseconds(500))) {
    std::this_thread::sleep_for(pause);
    const std::scoped_lock lock(mpi_mutex);
    int arrived = 0;
    MPI_Status status{};
    MPI_Iprobe(rank, MPI_ANY_TAG, MPI_COMM_WORLD, &arrived, &status);
    if (arrived == 0) continue;
    int size = 0;
    MPI_Get_count(&status, MPI_CHAR, &size);
    Message message{status.MPI_TAG, std::string(size, '\0')};
    MPI_Recv(message.text.data(), size, MPI_CHAR, rank, message.tag, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    return message;
  }
}

search::Worker remote_worker(int rank) {
  return [rank](const search::Spec& spec, const search::Units& units, Budget& /*budget*/) {
    search::Record request{spec, {}};
    request.work.pending = units;
    send(rank, kRecord, search::encode(request));
    const Message reply = receive(rank);
    if (reply.tag == kFailure) {
      throw LimitError(LimitError::Kind::kFixed,
                       "rank " + std::to_string(rank) + ": " + reply.text);
    }
    return search::decode(reply.text).work;
  };
}

// Every rank has the command line, so each has the budget that it asks for.
void serve(Budget budget) {
  const search::Worker worker = search::local_worker(std::chrono::milliseconds(100));
  for (Message request = receive(0); request.tag != kStop; request = receive(0)) {
    try {
      const search::Record record = search::decode(request.text);
      send(0, kRecord,
           search::encode({record.spec, worker(record.spec, record.work.pending, budget)}));
    } catch (const std::exception& error) {
      send(0, kFailure, error.what());
    }
  }
}

unsigned ranks_on_this_machine() {
  MPI_Comm machine = MPI_COMM_NULL;
  int ranks = 1;
  MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
  MPI_Comm_size(machine, &ranks);
  MPI_Comm_free(&machine);
  return static_cast<unsigned>(ranks);
}

// Rank 0 reports any mistake in the arguments, and keeps the time.
Budget budget_of_rank(const std::vector<std::string>& tokens, unsigned neighbours) {
  try {
    Command command = search_command();
    command.max_operands = 1;  // Its name.
    return Budget({.memory = limits_of(Arguments(command, tokens), neighbours).memory});
  } catch (const InputError&) {
    return {};
  }
}

Exit lead(int ranks, const std::vector<std::string>& tokens, unsigned neighbours) {
  std::vector<search::Worker> remote;
  for (int rank = 1; rank < ranks; ++rank) remote.push_back(remote_worker(rank));
  const Exit exit = run_program(std::array{search_command(remote, 1)}, tokens, neighbours);
  for (int rank = 1; rank < ranks; ++rank) send(rank, kStop, "");
  return exit;
}

}  // namespace
}  // namespace frobenius::cli

int main(int argc, char** argv) {
  using namespace frobenius::cli;
  prepare_process();
  int provided = 0;
  int rank = 0;
  int ranks = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  const std::vector<std::string> tokens(argv + 1, argv + argc);
  const unsigned neighbours = ranks_on_this_machine();
  Exit exit = Exit::kAnswered;
  if (provided < MPI_THREAD_SERIALIZED) {
    Console().error("this MPI does not support MPI_THREAD_SERIALIZED");
    exit = Exit::kSystem;
  } else if (rank == 0) {
    exit = lead(ranks, tokens, neighbours);
  } else {
    serve(budget_of_rank(tokens, neighbours));
  }
  MPI_Finalize();
  return static_cast<int>(exit);
}
