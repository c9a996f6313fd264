#pragma once

#include <QObject>

namespace tailwise::test {

/// The main job, from a cohort table to a Manhattan plot, with mouse and keys.
class WholeJobTest : public QObject {
  Q_OBJECT

 private slots:
  void runsFromTableToPlot();
  void aWorkbookOfCallsEndsInAForestPlot();
  void anyFileOfADataSetCanBeDropped();
};

/// What each page does beyond the main job.
class PagesTest : public QObject {
  Q_OBJECT

 private slots:
  void aBadTableLeavesTheStudyAndCanBeCorrected();
  void thresholdsFollowKeysAndFields();
  void aMistakeStandsBesideItsControl();
  void aClickOnACurveAdoptsTheDesign();
  void planningNeedsNoData();
  void failedSamplesAreReplaced();
  void flaggedPeopleAreNamedAndLeftOutOnRequest();
  void resultsAreLinkedAndDetailed();
  void cohortsAreCombined();
  void copiedCommandsRun();
  void everyControlHasANameAndFits_data();
  void everyControlHasANameAndFits();
  void modelsAreConsistent();
  void helpOpensOffline();
};

/// That no work is lost.
class SessionTest : public QObject {
  Q_OBJECT

 private slots:
  void undoRestoresTheVeryList();
  void unsavedWorkIsAskedAbout();
  void workIsRecoveredAfterACrash();
  void aDamagedStudyLeavesTheOpenOne();
  void movedGenotypesAreAskedFor();
};

/// Corrections and withdrawals in a study whose list is fixed.
class UpdateTest : public QObject {
  Q_OBJECT

 private slots:
  void aLockedStudyTakesACorrectedTable();
  void aWrongTableChangesNothing();
  void aWithdrawalLeavesEveryCopy();
  void aWithdrawalCanBeCalledOff();
  void aSaveKeepsWhatACommandDidMeanwhile();
  void genotypesThatWereCalledAgainAreNoticed();
  void failedSamplesComeFromAList();
};

/// Yes/no traits and events, and a further batch.
class OutcomeTest : public QObject {
  Q_OBJECT

 private slots:
  void anEventGetsItsModelAndDesign();
  void independenceShowsItsGainAndRisk();
  void aSecondBatchKeepsTheWells();
};

/// From the results to loci, genes and a report.
class PaperTest : public QObject {
  Q_OBJECT

 private slots:
  void aLeadIsConditionedOnWithOneClick();
  void theReportIsOfTheResultsOrRefused();
  void masksLeadToAGeneAndItsCarriers();
  void anUnplacedVariantShowsNoPosition();
  void labelsNeverOverlap();
};

/// What the window says and offers, so that a user need not be a statistician.
class GuideTest : public QObject {
  Q_OBJECT

 private slots:
  void theAdviceIsAdoptedWithOneClick();
  void aPlanIsJudgedAtItsOwnSize();
  void covariatesAreDescribedByTheirShare();
  void warningsOfferTheirRemedies();
  void aHeadingInBracketsGetsItsButton();
  void aSecondJoinedTableIsAddedToTheFirst();
  void farValuesGatherInAnEdgeBin();
  void aFailedSampleNamesItsReplacement();
  void theGroupTabsFollowTheDesignUntilTypedOver();
  void genesAndBudgetsHaveTheirOwnUnits();
  void anEarlierTraitComesBackWithItsTime();
  void theHistoryOutlivesUndoAndAWithdrawal();
};

/// Effects in their units, budgets, and what goes into a grant application.
class GrantTest : public QObject {
  Q_OBJECT

 private slots:
  void aTransformSaysItsGainAndKeepsTheEffect();
  void theStartingSizeFollowsTheFilter();
  void aBudgetIsForTheLoadedCohort();
  void sharesAreTypedAsPercents();
  void theGrantTabHasItsFourParts();
};

/// Whole tasks, step by step. With TAILWISE_TEST_PICTURES set to a folder, each step leaves a picture there.
class StoryTest : public QObject {
  Q_OBJECT

 private slots:
  void aMessyWorkbookBecomesABundle();
  void aStudyIsPlannedWithoutData();
  void aSampleFromElsewhereIsAnalysed();
  void manyTraitsShareOnePlan();
  void failedSamplesAndASecondBatch();
  void aLockedStudyIsCorrected();
  void twoAnalysesAreCompared();
  void aLongTableIsPreparedAndItsTubesAreTraced();
  void columnsOfAWideTableAreChosen();
  void anAnnotatedExomeLeadsToAGenesCarriers();
  void aCattlePanelGoesFromItsPreviewToAManhattanPlot();
};

class TranslationTest : public QObject {
  Q_OBJECT

 private slots:
  void everyStringIsTranslated();
  void theScreenFollowsTheLocaleAndFilesDoNot();
  void noCellStaysEnglish();
  void dosagesAreReadUnderADecimalComma();
};

}  // namespace tailwise::test
