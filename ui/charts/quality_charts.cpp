#include "ui/charts/quality_charts.h"

#include <QObject>
#include <map>

#include "ui/display/colours.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

void addPeople(Chart& chart, const Checks& checks, Vector x, Vector y, Indices colours) {
  chart.x = Axis::covering(chart.x.title, x);
  chart.y = Axis::covering(chart.y.title, y);
  Cloud cloud{checks->people.size()};
  cloud.dot = [x = std::move(x), y = std::move(y), colours = std::move(colours)](size_t i) {
    return Cloud::Dot{x[i], y[i], colours[i]};
  };
  cloud.describe = [checks](size_t i) { return describePerson(*checks, i); };
  for (const Series& series : chart.series) cloud.colours.push_back(series.colour);
  chart.cloud = std::make_shared<const Cloud>(std::move(cloud));
}

}  // namespace

Chart componentChart(const Checks& checks) {
  Chart chart{{}, {QObject::tr("Component %1").arg(1)}, {QObject::tr("Component %1").arg(2)}};
  const Matrix& scores = checks->structure->components.scores;
  if (scores.columns() < 2) {
    chart.remark = QObject::tr("Too few variants for components.");
    return chart;
  }
  std::map<std::string, size_t> numbers;
  for (const PersonCheck& person : checks->people) numbers[person.group];
  for (auto& [group, number] : numbers) {
    number = chart.series.size();
    chart.series.push_back({Series::Kind::Points, groupTitle(group), colourOfGroup(group, number)});
  }
  Indices colours;
  for (const PersonCheck& person : checks->people) colours.push_back(numbers[person.group]);
  const auto component = [&](size_t k) { return Vector(scores.column(k).begin(), scores.column(k).end()); };
  addPeople(chart, checks, component(0), component(1), std::move(colours));
  return chart;
}

Chart callRateChart(const Checks& checks) {
  Chart chart{{},
              {columnTitle("HETEROZYGOSITY")},
              {columnTitle("CALL_RATE")},
              {{Series::Kind::Points, QObject::tr("Passed"), kGrey},
               {Series::Kind::Points, QObject::tr("Flagged"), kPurple}}};
  Vector heterozygosities;
  Vector rates;
  Indices colours;
  double least = kLeastCallRate;
  for (const PersonCheck& person : checks->people) {
    heterozygosities.push_back(person.heterozygosity);
    rates.push_back(person.callRate);
    colours.push_back(person.problems.empty() ? 0 : 1);
    least = std::fmin(least, person.callRate);
  }
  addPeople(chart, checks, std::move(heterozygosities), std::move(rates), std::move(colours));
  chart.y = Axis::covering(chart.y.title, Vector{least, 1});
  return chart;
}

QString describePerson(const QualityReport& report, size_t person) {
  const PersonCheck& own = report.people[person];
  QStringList parts{qt(own.id), groupTitle(own.group),
                    QObject::tr("call rate %1").arg(showPercent(own.callRate))};
  for (const Problem problem : own.problems)
    parts << qt(translated(kProblemNames[static_cast<size_t>(problem)]));
  if (own.closest != kNoIndex) {
    parts << QObject::tr("kinship %1 with %2")
                 .arg(showNumber(own.kinship, 2), qt(report.people[own.closest].id));
  }
  parts.removeAll({});
  return parts.join(QStringLiteral("  ·  "));
}

}  // namespace tailwise::ui
