#include "Module/ChildProcess.h"

#include <array>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <system_error>
#include <unistd.h>

extern char** environ; // NOLINT(readability-redundant-declaration): only glibc declares it

namespace surfadapt::occ
{
namespace
{

/// Spawned and not forked, as vtksysProcess would: MPI and threads do not survive a fork well.
class Child
{
public:
  Child(std::string program, std::string argument)
  {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0)
    {
      throw std::system_error(errno, std::generic_category());
    }
    for (const int end : ends)
    {
      fcntl(end, F_SETFD, FD_CLOEXEC);
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    const std::array<char*, 3> arguments{ program.data(), argument.data(), nullptr };
    const int fault =
      posix_spawn(&process, program.c_str(), &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    output = ends[0];
    if (fault != 0)
    {
      close(output);
      throw std::system_error(fault, std::generic_category());
    }
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  ~Child()
  {
    close(output);
    if (!hasEnded)
    {
      kill(process, SIGKILL);
    }
    while (waitpid(process, nullptr, 0) < 0 && errno == EINTR)
    {
    }
  }

  /// Waits a moment for more output. Returns false at its end.
  bool Read(std::string& bytes)
  {
    constexpr int Milliseconds = 50;
    pollfd watched{ output, POLLIN, 0 };
    if (poll(&watched, 1, Milliseconds) > 0)
    {
      std::array<char, 1 << 16> buffer{};
      const ssize_t count = read(output, buffer.data(), buffer.size());
      hasEnded = count == 0 || (count < 0 && errno != EINTR);
      bytes.append(buffer.data(), std::max<ssize_t>(count, 0));
    }
    return !hasEnded;
  }

private:
  pid_t process = 0;
  int output = -1;
  bool hasEnded = false;
};

} // namespace

std::optional<std::string> OutputOf(
  std::string program, std::string argument, const std::function<bool()>& goesOn)
{
  Child child(std::move(program), std::move(argument));
  std::string bytes;
  while (child.Read(bytes))
  {
    if (!goesOn())
    {
      return std::nullopt;
    }
  }
  return bytes;
}

} // namespace surfadapt::occ
