import pytest
import torch

from analysis.nn.losses import CentroidTripletLoss, spike_loss, spike_penalty


def sure(pattern):
    return torch.tensor([[30.0 if mark == "#" else -30.0 for mark in pattern]])


@pytest.mark.parametrize(("pattern", "extra"), [("..####..", 0), ("..#.##..", 2), ("#.#.#.#.", 5)])
def test_sure_predictions_pay_for_each_transition_past_two(pattern, extra):
    assert spike_penalty(sure(pattern), torch.tensor([2])) == pytest.approx(extra, abs=1e-5)


def test_the_spike_penalty_pulls_a_dip_up():
    logits = torch.tensor([[-3.0, 3, 3, -1, 3, 3, -3]], requires_grad=True)
    spike_penalty(logits, torch.tensor([2])).backward()
    assert logits.grad[0, 3] < -0.1


def test_transitions_that_the_labels_have_cost_nothing():
    logits = sure("#.##.##.")
    assert spike_loss(logits, (logits > 0).float()) == pytest.approx(0, abs=1e-5)


def test_the_centroid_loss_matches_a_case_worked_by_hand():
    loss = CentroidTripletLoss(torch.tensor([[0.0], [2.0]]))
    # Squared distances 4, 1 and 1 to the centroids and 4 between them: shares .4, .1, .1 and .4.
    value = loss(torch.tensor([[[2.0], [1.0], [3.0]]]), torch.tensor([[0, 0, 1]]))
    assert value.item() == pytest.approx((0.8 - 0.4) + (0.4 - 0.2))
