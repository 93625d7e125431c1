/** A made-up invoice fraud: slow on its way, failing DMARC, and with a name that poses as an address. */
export const SAMPLE = `Return-Path: <bounce-4417@mailer.example.net>
Received: from mx.example.com (mx.example.com [192.0.2.25])
 by store.example.com (Postfix) with LMTP id 7C1E20A4
 for <accounts@example.com>; Tue, 4 Jun 2024 10:04:01 +0000
X-Spam-Status: No, score=4.1 required=5.0 tests=[DKIM_SIGNED=0.1,
 DMARC_FAIL=1.7, FROM_NAME_SPOOFED=2.3] autolearn=no
Authentication-Results: mx.example.com;
 spf=pass smtp.mailfrom=mailer.example.net;
 dkim=pass header.d=mailer.example.net;
 dmarc=fail (p=none) header.from=pay.example.org
Received: from out3.mailer.example.net (out3.mailer.example.net [198.51.100.3])
 (using TLSv1.3 with cipher TLS_AES_256_GCM_SHA384 (256/256 bits))
 by mx.example.com (Postfix) with ESMTPS id 52B9F1D0
 for <accounts@example.com>; Tue, 4 Jun 2024 10:03:59 +0000
Received: from [203.0.113.77] (helo=desktop)
 by out3.mailer.example.net with esmtpsa (TLS1.2) (Exim 4.96)
 id 1sEQ2x-0004Lm-1T; Tue, 04 Jun 2024 12:00:42 +0200
From: "billing@example.com" <invoices@pay.example.org>
To: Accounts, Payable <accounts@example.com>
Subject: =?UTF-8?Q?Overdue:_invoice_2024-117_for_=E2=82=AC4,180?=
Date: Tue, 4 Jun 2024 12:00:00 +0200
Message-ID: <117.20240604@pay.example.org>
MIME-Version: 1.0
Content-Type: multipart/mixed; boundary="part-117"
`;
