#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <memory>
#include <thread>

#include "core/base/message.h"
#include "core/base/number.h"
#include "core/base/time_left.h"
#include "core/base/work.h"
#include "ui/display/format.h"

namespace tailwise::ui {

/// What a job's computation is given.
struct JobWork : Work {
  /// Runs a function on the job's own thread, unless the request has been superseded by then.
  std::function<void(std::function<void()>)> post;
};

/// Runs one request at a time on a worker thread. A newer request stops the older one, whose result is
/// dropped.
class Job : public QObject {
  Q_OBJECT

 public:
  enum class State { Idle, Running, Done, Cancelled, Failed };

  using QObject::QObject;

  /// `compute` takes a JobWork on the worker and must own all that it reads. `deliver` gets its result here.
  template <class Compute, class Deliver>
  void start(Compute compute, Deliver deliver) {
    submit([compute = std::move(compute),
            deliver = std::move(deliver)](const JobWork& work) -> std::function<void()> {
      return [deliver, result = std::make_shared<decltype(compute(work))>(compute(work))] {
        deliver(std::move(*result));
      };
    });
  }

  /// Asks the running request to stop. One that has passed its last check is still delivered.
  void cancel();
  /// Drops any request, and forgets the last outcome.
  void reset();

  State state() const { return state_; }
  bool isRunning() const { return state_ == State::Running; }
  /// Empty unless the job has failed.
  QString error() const { return qt(failure_.text); }
  const Note& failure() const { return failure_; }
  double share() const { return share_; }
  /// No value until there is enough progress to judge by.
  double secondsLeft() const;

 signals:
  void stateChanged();
  void progressed();

 private:
  using Request = std::function<std::function<void()>(const JobWork&)>;

  void submit(Request request);
  void launch();
  void run(const Request& request, size_t number, const std::stop_token& stop);
  void enter(State state);

  State state_ = State::Idle;
  Note failure_;
  double share_ = 0;
  QElapsedTimer clock_;
  TimeLeft left_;
  size_t number_ = 0;
  Request waiting_;
  /// Last, so that it is stopped and joined before the other members go.
  std::jthread worker_;
};

}  // namespace tailwise::ui
