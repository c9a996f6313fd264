#include "ui/engine/job.h"

#include <utility>

#include "core/base/message.h"
#include "ui/display/format.h"

namespace tailwise::ui {

void Job::cancel() {
  worker_.request_stop();
  if (std::exchange(waiting_, {})) enter(State::Cancelled);
}

void Job::reset() {
  ++number_;
  waiting_ = {};
  worker_.request_stop();
  if (state_ != State::Idle) enter(State::Idle);
}

double Job::secondsLeft() const { return left_.seconds(); }

void Job::submit(Request request) {
  ++number_;
  waiting_ = std::move(request);
  share_ = 0;
  left_ = {};
  clock_.start();
  worker_.joinable() ? static_cast<void>(worker_.request_stop()) : launch();
  enter(State::Running);
}

void Job::launch() {
  worker_ = std::jthread([this, request = std::exchange(waiting_, {}),
                          number = number_](const std::stop_token& stop) { run(request, number, stop); });
}

void Job::run(const Request& request, size_t number, const std::stop_token& stop) {
  JobWork work;
  work.stop = stop;
  work.post = [this, number](std::function<void()> action) {
    QMetaObject::invokeMethod(
        this,
        [this, number, action = std::move(action)] {
          if (number == number_) action();
        },
        Qt::QueuedConnection);
  };
  QElapsedTimer sinceReport;
  work.onProgress = [&](double share) {
    if (sinceReport.isValid() && sinceReport.elapsed() < 50) return;
    sinceReport.start();
    work.post([this, share] {
      share_ = share;
      left_.add(real(clock_.elapsed()) / 1000, share_);
      emit progressed();
    });
  };
  std::function<void()> deliver;
  State outcome = State::Failed;
  Note failure;
  try {
    deliver = request(work);
    outcome = State::Done;
  } catch (const Cancelled&) {
    outcome = State::Cancelled;
  } catch (const std::bad_alloc&) {
    failure = {true, say("There is not enough memory. Use a smaller input, or a larger computer.")};
  } catch (const InputError& error) {
    failure = error.asWarning();
  } catch (const std::exception& error) {
    failure = {true, error.what()};
  }
  const auto finish = [this, number, deliver, outcome, failure] {
    worker_.join();
    if (waiting_) launch();
    if (number != number_) return;
    state_ = outcome;
    failure_ = failure;
    if (deliver) deliver();
    emit stateChanged();
  };
  QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
}

void Job::enter(State state) {
  state_ = state;
  failure_ = {};
  emit stateChanged();
}

}  // namespace tailwise::ui
