using Footfall.Networks;
using Footfall.Train;
using Footfall.Train.Corpus;

if (Request.Parse(args) is not { } request)
{
    Console.Error.WriteLine(Request.Usage);
    return 2;
}

using var store = new SampleStore();
var corpus = CorpusIndex.Read(request.Corpus, store);
switch (request.Command)
{
    case "models":
        new Trainer(corpus, request.Output, request.Effort).Replace([.. Enum.GetValues<Model>().Where(request.Wants)]);
        break;
    case "people":
        new CrossValidation(corpus, request).ByPerson();
        break;
    case "datasets":
        new CrossValidation(corpus, request).ByStudy();
        break;
    default:
        Workers.Run(corpus.Where(request.Wants).GroupBy(recording => recording.Dataset), new ScorerResults(request, Models.Shipped).Write);
        break;
}

return 0;
